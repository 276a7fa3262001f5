"""Reads `references/NAME/`: its manifest, its file, and the tables that the manifest binds."""

import hashlib
import re
from contextlib import nullcontext
from functools import cache
from pathlib import Path

from models.handbook import Coefficient, Library
from models.messages import InputError, Problem, say
from sources.documents.document import OWN_USES, Document
from sources.documents.locate import Context, locate
from sources.documents.manifest import Manifest
from sources.documents.part_lives import read_part_lives
from sources.documents.part_rates import Rate, highest, read_part_rates
from sources.documents.reading import Reader
from sources.documents.tables import read_changes, read_limits, read_own_table, reconcile, target_of
from sources.extraction.cells import Grid
from sources.extraction.pdf import Pdf, check_file
from sources.extraction.sheets import sheet_tables
from sources.yaml_files import YamlFile, load_located

MANIFEST = "document.yaml"
_SUFFIXES = (".pdf", ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
_MOST_ERRORS = 20


@cache
def shipped_manifests() -> dict[str, tuple[Manifest, YamlFile]]:
    paths = sorted(Path(__file__).with_name("manifests").glob("*.yaml"))
    return {path.stem: load_located(path, Manifest, f"relbase:{path.name}") for path in paths}


def load_document(folder: Path, library: Library) -> Document:
    """Read a reference document against the shipped library. Raises InputError for anything unusable."""
    shown = f"references/{folder.name}"
    own, located = read_manifest(folder)
    path = file_of(folder, own, located)
    file = f"{shown}/{path.relative_to(folder).as_posix()}"
    check_file(path, file)
    try:
        with path.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise InputError(say("the file cannot be read: {cause}", cause=error.strerror), file) from None
    if own.sha256 and own.sha256.lower() != digest:
        raise located.error(["sha256"], say("the file has changed: its checksum is now {digest}", digest=digest))
    manifest, located = _completed(own, located, digest, (folder.name, path.stem))
    checksum = hashlib.sha256(f"{digest}{manifest.model_dump_json()}".encode()).hexdigest()
    title, edition = manifest.title or folder.name, manifest.edition or digest[:8]
    document = Document(folder.name, title, edition, checksum, file.removeprefix(f"{shown}/"), manifest.citation)
    if manifest.sha256 and manifest.sha256.lower() != digest:
        text = say("this is not the copy for which the shipped manifest was written, so its pages may differ")
        document.problems.append(Problem(text, "warning", file))
    rates: list[Rate] = []
    with Pdf(path, file, manifest.ocr) if is_pdf(path) else nullcontext(sheet_tables(path, file)) as source:
        for position, binding in enumerate(manifest.tables):
            context = Context(binding, document.name, edition, file, located, position, document.problems)
            _bind(source, context, manifest, library, document, rates)
    cells, repeated = highest(rates, library)
    if repeated:
        text = say(
            "listed more than once with different rates, of which the highest is taken: {parts}",
            parts=", ".join(repeated[:20]),
        )
        document.problems.append(Problem(text, "warning", file))
    document.cells = _once_each([*document.cells, *cells], file, document.problems)
    document.problems = list(dict.fromkeys(document.problems))
    if errors := [problem for problem in document.problems if problem.severity == "error"]:
        raise InputError.of(errors[:_MOST_ERRORS])
    return document


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def read_manifest(folder: Path) -> tuple[Manifest, YamlFile]:
    """The folder's manifest; an empty one where it has none, which will do for a document that relbase knows."""
    name = f"references/{folder.name}/{MANIFEST}"
    if not (folder / MANIFEST).exists():
        return Manifest.model_validate({}), YamlFile(name, None)
    return load_located(folder / MANIFEST, Manifest, name)


def file_of(folder: Path, manifest: Manifest, located: YamlFile) -> Path:
    if manifest.file:
        relative = Path(manifest.file.replace("\\", "/"))
        if relative.is_absolute() or ".." in relative.parts or "\0" in manifest.file:
            raise located.error(["file"], say("the file must lie in the document's own folder"))
        return folder / relative
    found = [path for path in sorted(folder.glob("[!.~]*")) if path.suffix.lower() in _SUFFIXES]
    if len(found) != 1:
        text = say("the folder has {count} PDF, XLSX or CSV files; name one with the key file", count=len(found))
        raise located.error([], text)
    return found[0]


def _completed(own: Manifest, located: YamlFile, digest: str, names: tuple[str, str]) -> tuple[Manifest, YamlFile]:
    """The manifest, with what it leaves out taken from the shipped one that it names or that fits its file."""
    if own.tables:
        if own.manifest:
            raise located.error(["manifest"], say("give either manifest or tables, not both"))
        return own, located
    shipped = shipped_manifests()
    fitting = [name for name, (manifest, _) in shipped.items() if manifest.sha256 == digest]
    name = own.manifest or next(iter(fitting + [name.lower() for name in names if name.lower() in shipped]), None)
    if name is None:
        raise located.error(
            ["tables"], say("list the tables to read under the key tables; relbase extract drafts an entry")
        )
    if name not in shipped:
        text = say("there is no such shipped manifest; use one of: {names}", names=", ".join(shipped))
        raise located.error(["manifest"], text)
    stated = own.model_dump(include=own.model_fields_set - {"tables"})
    return shipped[name][0].model_copy(update=stated), shipped[name][1]


def _bind(
    source: Pdf | list[Grid],
    context: Context,
    manifest: Manifest,
    library: Library,
    document: Document,
    rates: list[Rate],
) -> None:
    """Add what one entry gives to the document, or to `rates`."""
    binding = context.binding
    own_table = binding.use if binding.use in OWN_USES else binding.table if binding.use == "table" else None
    if binding.use == "table" and (own_table in OWN_USES or not re.fullmatch(r"[\w.-]+", own_table or "")):
        raise context.error(
            say("a table's id is letters, digits, dots and hyphens, and not the name of a use"), "table"
        )
    shipped = library.handbooks.get(document.name)
    if own_table and shipped and (binding.use != "table" or own_table in shipped.tables):
        raise context.error(say("{name} is the name of a shipped handbook; rename the folder", name=document.name))
    target = None if own_table else target_of(context, library)
    before, used = len(document.cells) + len(rates), set[int]()
    said = len(document.problems)
    for found in locate(source, context):
        reader = Reader(found, context, used)
        if binding.use == "part_rates":
            rates += read_part_rates(reader, library)
        elif binding.use == "part_lives":
            document.cells += read_part_lives(reader, library)
        elif binding.use == "derating":
            document.cells += read_limits(reader, library)
        elif target is None:
            document.cells += read_own_table(reader, own_table or "")
        elif binding.use == "reconcile":
            agreements, disagreements = reconcile(reader, target)
            document.agreements += agreements
            document.disagreements += disagreements
        else:
            document.cells += read_changes(reader, target, binding.basis or manifest.basis)
    for key, records in (("errata", binding.errata), ("confirmed", binding.confirmed)):
        for position, record in enumerate(records):
            if id(record) not in used:
                text = say("no cell is in row {row} and column {column}", row=record.row, column=record.column)
                raise context.error(text, key, position)
    if binding.use != "reconcile" and len(document.cells) + len(rates) == before:
        reasons = document.problems[said:][:_MOST_ERRORS]
        raise InputError.of([*context.error(say("the table gives no value that can be used")).problems, *reasons])
    if own_table:
        document.tables.setdefault(own_table, binding.title or document.title)


def _once_each(cells: list[Coefficient], file: str, problems: list[Problem]) -> list[Coefficient]:
    kept: dict[str, Coefficient] = {}
    for cell in cells:
        first = kept.setdefault(cell.id, cell)
        if first.value != cell.value:
            text = say("{cell} is given twice, as {a:g} and as {b:g}", cell=cell.id, a=first.value, b=cell.value)
            problems.append(Problem(text, "error", file))
    return list(kept.values())
