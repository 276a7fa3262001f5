"""Lists what a language's catalogue lacks, as YAML to fill in: `python -m pipelines.reports.untranslated [ru]`."""

import ast
import json
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from pipelines.reports.language import (
    BANDED,
    MARKS,
    Translator,
    catalogue,
    fields,
    has_placeholders,
    translator,
    unit_key,
)
from pipelines.reports.names import environments
from sources.handbooks import shipped_library

ROOT = Path(__file__).parent.parent.parent
REPORTS = "pipelines/reports/"
PACKAGES = ("models", "sources", "warehouse", "pipelines")
#: Labels with no word or abbreviation in them, such as λБ, KU₀, GF or TO-220, are the same in every language.
_WORD = re.compile(r"(?<![\w.])[A-Za-z]?[a-z]{3,}|\b(?:ICs?|RF|DC|or|to|of|in|no|up)\b|\b[A-Z]{3,}s?\b(?!-\d)")
_KEY = re.compile(r"\(\w+_\w+\)")
#: Units that Russian writes in the same way.
_SIGNS = ("", "1", "%", "°C", "1/°C", "1/%", "FIT", "AWG")


def templates(root: Path = ROOT) -> Iterator[tuple[str, str]]:
    """The literal of each call of `say`, and in the reports of the translator, with its file."""
    for path in sorted(path for package in PACKAGES for path in (root / package).rglob("*.py")):
        name = path.relative_to(root).as_posix()
        callers = ("say", "t", "self") if name.startswith(REPORTS) else ("say",)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and node.args and ast.unparse(node.func).rpartition(".")[2] in callers:
                first = node.args[0]
                if isinstance(first, ast.Constant) and isinstance(first.value, str):
                    yield first.value, name


def labels(t: Translator) -> Iterator[tuple[str, str]]:
    """The words of the shipped data that reach a report, each with where it is from. A note may fit a template."""
    library = shipped_library()
    vocabulary = library.vocabulary
    units = [attribute.unit for attribute in vocabulary.attributes.values()]
    units += [kind.value_unit for kind in vocabulary.kinds.values()]
    yield from ((kind.title, "kinds") for kind in vocabulary.kinds.values())
    yield from ((attribute.title, "attributes") for attribute in vocabulary.attributes.values())
    yield from ((title, "environments") for title in environments().values())
    for name, book in library.handbooks.items():
        texts = [book.title, book.edition, book.citation, book.provenance]
        texts += [title for _, title in book.method.factors.values()] if book.method else []
        for table in book.tables.values():
            texts.append(table.title)
            for cell in table.cells:
                banded = BANDED.fullmatch(cell.row_label)
                texts += [banded[1] if banded else cell.row_label, cell.column_label]
                texts += [cell.note] if cell.note and not t.knows(cell.note) else []
                units += [cell.unit, banded[3] or "" if banded else ""]
        yield from ((text, f"handbook {name}") for text in texts if _WORD.search(_KEY.sub("", text)))
    yield from ((unit_key(unit), "units") for unit in units if unit not in _SIGNS)


def untranslated(language: str) -> dict[str, str]:
    """Each text that the catalogue lacks, with where it was first met."""
    known, matched = catalogue(language), catalogue(language, own=False)
    missing: dict[str, str] = {}
    for text, place in (*templates(), *labels(translator(language))):
        if text not in (matched if has_placeholders(text) and not place.startswith(REPORTS) else known):
            missing.setdefault(text, place)
    return missing


def mismatches(entries: Mapping[str, str], plural_forms: int = 3) -> list[str]:
    """The templates whose translation drops or invents a placeholder, or marks one in an unknown way."""
    wrong = []
    for english, translated in entries.items():
        try:
            given, used = ([(name, spec) for _, name, spec in fields(text) if name] for text in (english, translated))
        except ValueError:
            wrong += [english] if has_placeholders(english) else []
            continue
        shown = [{name for name, spec in found if "|" not in spec} for found in (given, used)]
        allowed = {"", *MARKS, *(spec for _, spec in given if "|" not in spec)}
        marked = all(spec in allowed or spec.count("|") == plural_forms - 1 for _, spec in used)
        if shown[0] != shown[1] or not marked or not {name for name, _ in used} <= {name for name, _ in given}:
            wrong.append(english)
    return wrong


def main(language: str = "ru") -> int:
    missing, last = untranslated(language), None
    for text, place in missing.items():
        if place != last:
            print(f"\n# {place}")
        key, last = json.dumps(text, ensure_ascii=False), place
        # YAML takes a long key only in its explicit form.
        print(f'? {key}\n: ""' if len(key) > 100 else f'{key}: ""')
    wrong = mismatches(catalogue(language))
    for text in wrong:
        print(f"the placeholders do not match: {text}", file=sys.stderr)
    return int(bool(missing or wrong))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
