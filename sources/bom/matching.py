"""Finds the rows of the load sheets that speak of a part, and those that speak of none."""

from collections.abc import Sequence

from models.messages import Problem, say
from sources.bom.parts import Part
from sources.bom.sheets import Entry, LoadSheet
from sources.bom.text import part_key, shorten


class Matcher:
    """Entries are known by their place in `entries`, which is also their order of precedence."""

    def __init__(self, sheets: Sequence[LoadSheet]) -> None:
        self.entries: list[Entry] = [entry for sheet in sheets for entry in sheet.entries]
        self._by_ref: dict[str, list[int]] = {}
        self._by_row: dict[int, list[int]] = {}
        self._by_part: dict[str, list[int]] = {}
        self._seen_refs: set[str] = set()
        self._used: set[int] = set()
        for number, entry in enumerate(self.entries):
            for ref in dict.fromkeys(entry.refs):
                self._by_ref.setdefault(ref, []).append(number)
            if not entry.refs and entry.bom_row is not None:
                self._by_row.setdefault(entry.bom_row, []).append(number)
            elif not entry.refs and entry.part_key:
                self._by_part.setdefault(entry.part_key, []).append(number)

    def about(self, ref: str, part: Part) -> tuple[int, ...]:
        self._seen_refs.add(ref)
        return self._with_general(self._by_ref.get(ref, []), part)

    def about_row(self, row: int, part: Part) -> tuple[int, ...]:
        """For a line without designators. The part number and description guard against rows that have moved."""
        return self._with_general([n for n in self._by_row.get(row, []) if _agrees(self.entries[n], part)], part)

    def _with_general(self, numbers: list[int], part: Part) -> tuple[int, ...]:
        numbers = sorted(numbers + self._by_part.get(part.part_key, []))
        self._used.update(numbers)
        return tuple(numbers)

    def unmatched(self, bom: str) -> list[Problem]:
        problems = []
        for number, entry in enumerate(self.entries):
            if missing := [ref for ref in entry.refs if ref not in self._seen_refs]:
                message = say("{bom} has no designator {refs}", bom=bom, refs=shorten(", ".join(missing[:30])))
            elif not entry.refs and number not in self._used:
                message = say("the row matches no line of {bom} and was not used", bom=bom)
            else:
                continue
            source = entry.statement
            problems.append(Problem(message, "warning", source.file, source.row, None, source.sheet))
        return problems


def _agrees(entry: Entry, part: Part) -> bool:
    if entry.part_key and part.part_key:
        return entry.part_key == part.part_key
    return part_key(part.description).startswith(entry.description_key.rstrip(".")) and (
        not entry.part_key or bool(entry.description_key)
    )
