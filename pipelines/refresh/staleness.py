"""Decides by content which devices are out of date.

Each result records its *reads*: a key for everything that it depends on, with that thing's digest at the time.
A device is stale when any of its reads no longer has the digest of the current *state*.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from models.assessment import Assessment
from models.durability.parts import PART_LIVES
from models.evidence import PART_RATES
from models.handbook import Library
from models.messages import say
from pipelines.reports.inputs import Source
from pipelines.version import code_version
from sources.bom import Catalog
from sources.files import digest_of_text
from sources.workspace import Settings

# Keys other than these are the ids of coefficients, and `handbook/table` for the shape of a table.
CODE, DEFAULTS, OUTPUT = ":code", ":defaults", ":output"
FILE, DOCUMENT = ":file:", ":document:"
#: By part number: its row in parts.csv, and which reference tables list it.
CATALOGUED, LISTED = ":catalogued:", ":listed:"


@dataclass(frozen=True)
class Fingerprints:
    design: str
    tables: str
    whole: str


def current_state(
    library: Library, sources: Mapping[str, Source], catalog: Catalog | None, settings: Settings, formats: Sequence[str]
) -> dict[str, str]:
    """The digest of everything but the devices' own files."""
    state = {
        CODE: code_version(),
        DEFAULTS: digest_of_text(settings.device_defaults.model_dump_json()),
        OUTPUT: digest_of_text(settings.language, *formats),
    }
    state |= {name: cell.digest for name, cell in library.coefficients.items()}
    for book in library.handbooks.values():
        state |= {f"{book.name}/{table.id}": table.shape_digest for table in book.tables.values()}
    state |= {DOCUMENT + name: digest_of_text(source) for name, source in sources.items()}
    state |= {CATALOGUED + key: digest for key, digest in (catalog.digests if catalog else {}).items()}
    listed: dict[str, list[str]] = {}
    for table in (*library.tables_named(PART_RATES), *library.tables_named(PART_LIVES)):
        for cell in table.cells:
            listed.setdefault(cell.row_key, []).append(cell.id)
    return state | {LISTED + key: digest_of_text(*ids) for key, ids in listed.items()}


def documents_read(result: Assessment, library: Library) -> list[str]:
    """The handbooks and documents that a device's report names."""
    cells = library.coefficients
    methods = {rating.derivation.method for line in result.lines for rating in line.ratings}
    return sorted({cells[key].document for key in result.reads if key in cells} | (methods & library.methods.keys()))


def reads_of(result: Assessment, documents: Iterable[str], state: Mapping[str, str]) -> dict[str, str | None]:
    parts = {line.line.part_key for line in result.lines} - {""}
    keys = [CODE, DEFAULTS, OUTPUT, *result.reads, *(DOCUMENT + name for name in documents)]
    keys += [prefix + part for part in parts for prefix in (CATALOGUED, LISTED)]
    return {key: state.get(key) for key in keys} | {FILE + name: digest for name, digest in result.device.files.items()}


def is_design(key: str) -> bool:
    return key == DEFAULTS or key.startswith((FILE, CATALOGUED))


def fingerprints(reads: Mapping[str, str | None]) -> Fingerprints:
    """They leave out the reports' language and formats, which change no result."""
    design: list[str] = []
    tables: list[str] = []
    for key in sorted(key for key, digest in reads.items() if digest and key not in (CODE, OUTPUT)):
        (design if is_design(key) else tables).append(f"{key}={reads[key]}")
    of_design, of_tables = digest_of_text(*design)[:16], digest_of_text(*tables)[:16]
    return Fingerprints(of_design, of_tables, digest_of_text(of_design, of_tables, reads[CODE])[:16])


def reasons(keys: Sequence[str]) -> list[str]:
    """Say why a device whose reads of these keys have changed is recomputed."""

    def named(prefix: str) -> list[str]:
        return [key.removeprefix(prefix) for key in keys if key.startswith(prefix)]

    tabular = [key for key in keys if not key.startswith(":")]
    cells = [key for key in tabular if key.count("/") > 1]
    said = [say("{file} changed", file=name) for name in named(FILE)]
    for names, text in (
        (named(CATALOGUED), say("parts.csv changed for {names}")),
        (named(LISTED), say("the reference documents that list {names} changed")),
        (named(DOCUMENT), say("the edition of {names} changed")),
        (cells, say("coefficients changed: {names}")),
        ([key for key in tabular if key.count("/") == 1], say("the rows of table {names} changed")),
    ):
        if names:
            said.append(text.format(names=", ".join(names[:3]) + (f" (+{len(names) - 3})" if len(names) > 3 else "")))
    fixed = {
        DEFAULTS: say("the defaults in relbase.yaml changed"),
        OUTPUT: say("the reports' language or formats changed"),
        CODE: say("relbase itself changed"),
    }
    return said + [text for key, text in fixed.items() if key in keys]
