"""Notices a list that a file gives twice, and designators that stand in more than one row."""

import re
from dataclasses import dataclass
from functools import cached_property

from models.line import Line
from models.messages import Problem, say
from sources.bom.columns import TEXT_ROLES
from sources.bom.marks import is_mark, mark
from sources.bom.records import Record
from sources.bom.tables import Table
from sources.bom.text import fold, part_key, shorten

#: The share of a table's parts that another must have too, for it to be the same list.
_SAME = 0.8
_IDENTITY_ROLES = ("value", "name", "part_number", "supplier_number")
#: From this many parts, two equal totals are no accident.
_TELLING_TOTAL = 10


@dataclass(eq=False)
class Listing:
    table: Table
    records: list[Record]

    @cached_property
    def names(self) -> list[set[str]]:
        """For each record, the cells that name its part."""
        roles = self.table.layout.roles
        columns = [i for role in _IDENTITY_ROLES for i in roles.get(role, ())]
        columns = columns or [i for role in ("kind", *TEXT_ROLES) for i in roles.get(role, ())]
        return [{part_key(record.cells[i]) for i in columns} - {""} for record in self.records]

    @cached_property
    def by_ref(self) -> dict[str, set[str]]:
        return {ref: names for r, names in zip(self.records, self.names, strict=True) for ref in r.refs.names}

    @cached_property
    def total(self) -> int:
        return sum(record.qty or len(record.refs.names) for record in self.records)

    @cached_property
    def is_secondary(self) -> bool:
        """A placement file, or bare designators: no match for a list that says what the parts are."""
        return not any(self.names) or any(is_mark("coordinate", text) for text in self.table.layout.header)

    def repeats(self, other: "Listing") -> bool:
        if self.by_ref:
            shared = [(names, other.by_ref[ref]) for ref, names in self.by_ref.items() if ref in other.by_ref]
            same = sum(1 for ours, theirs in shared if not ours or not theirs or _overlap(ours, theirs))
            return len(shared) >= _SAME * len(self.by_ref) and same > len(shared) / 2
        # A shopping list beside the list by designators may word its parts a little differently.
        if other.by_ref and self.total == other.total >= _TELLING_TOTAL:
            return True
        everything = set().union(*other.names)
        return sum(1 for names in self.names if names & everything) >= (0.5 if other.by_ref else _SAME) * len(
            self.names
        )


def _overlap(ours: set[str], theirs: set[str]) -> bool:
    return any(
        one == other or (min(len(one), len(other)) > 2 and (one in other or other in one))
        for one in ours
        for other in theirs
    )


def without_repeats(listings: list[Listing], file: str, problems: list[Problem]) -> list[Listing]:
    """The listings that count, in their order. Of two that give the same parts, the fuller one is kept."""
    for listing in listings:
        _drop_second_half(listing, file, problems)
    if len(listings) < 2:
        return listings
    kept: list[Listing] = []
    with_refs = any(listing.by_ref for listing in listings)
    for listing in sorted(listings, key=_precedence):
        table = listing.table
        if with_refs and not listing.by_ref and not {"qty", "kind"} & table.layout.roles.keys():
            message = say("this table has neither designators nor quantities and was not counted")
        elif any(listing.repeats(other) for other in kept[:20]) or _adds_little(listing, kept[:20]):
            message = say("this table lists the same parts as another one in the file and was not counted again")
        else:
            kept.append(listing)
            continue
        problems.append(Problem(message, "warning", file, table.header_row, None, table.sheet))
    return sorted(kept, key={listing: place for place, listing in enumerate(listings)}.__getitem__)


def _precedence(listing: Listing) -> tuple[bool, bool, int, bool]:
    counted = any(record.qty for record in listing.records)
    return not listing.by_ref, listing.is_secondary and not counted, -len(listing.by_ref), not counted


def _adds_little(listing: Listing, kept: list[Listing]) -> bool:
    known = sum(any(ref in other.by_ref for other in kept) for ref in listing.by_ref) if listing.is_secondary else 0
    return known > len(listing.by_ref) / 2 and not all(other.is_secondary for other in kept)


def _drop_second_half(listing: Listing, file: str, problems: list[Problem]) -> None:
    """A list pasted twice under one header."""
    records = listing.records
    half = len(records) // 2
    if half < 2 or len(records) % 2 or not records[0].refs.names or re.search(r"[?*]", records[0].refs.names[0]):
        return
    if (
        all(records[n].refs == records[n + half].refs for n in range(half))
        and listing.names[:half] == listing.names[half:]
    ):
        message = say("from this row on the list repeats itself; the repeat was not counted")
        problems.append(Problem(message, "warning", file, records[half].row, None, listing.table.sheet))
        del records[half:], listing.names[half:]


def settle_batch(listing: Listing, file: str, problems: list[Problem]) -> None:
    """Quantities that are all one multiple of the designators were most likely worked out for several boards."""
    table = listing.table
    ratios = (record.qty / len(record.refs.names) for record in listing.records if record.qty and record.refs.names)
    boards = next(ratios, 0)
    if boards <= 1 or boards != int(boards) or len(listing.records) < 3 or any(ratio != boards for ratio in ratios):
        return
    titles = [" ".join(filter(None, row.cells)) for row in table.preamble] + [table.layout.title("qty") or ""]
    stated = {found[1] or found[2] for title in titles for found in mark("boards").finditer(fold(title[:500]))}
    if str(int(boards)) in stated:
        for record in listing.records:
            if record.qty and record.qty % boards == 0:
                record.qty //= int(boards)
        message = say("the file gives its quantities for {count} boards; one board is counted", count=int(boards))
    else:
        message = say(
            "every quantity is {count} times the number of designators, as if for {count} boards, "
            "and is used as it is; to rate one board, map this column to `ignored` in device.yaml",
            count=int(boards),
        )
    problems.append(Problem(message, "warning", file, table.header_row, table.layout.title("qty"), table.sheet))


def count_unworked_formulas(listings: list[Listing], file: str, problems: list[Problem]) -> None:
    """A program that writes formulas, as KiCost does, can leave 0 as the result of each."""
    if any(record.qty != 0 for listing in listings for record in listing.records):
        return
    for listing in listings:
        if len(listing.records) >= _TELLING_TOTAL and listing.by_ref:
            for record in listing.records:
                record.qty = len(record.refs.names)
            table, message = listing.table, say("every quantity is 0, so the designators were counted instead")
            problems.append(Problem(message, "warning", file, table.header_row, table.layout.title("qty"), table.sheet))


def warn_of_duplicates(lines: list[Line]) -> None:
    fitted = [ref for line in lines if line.fitted for ref in line.refs]
    if len(set(fitted)) == len(fitted):
        return
    seen: set[str] = set()
    for line in lines:
        if line.counts:
            again = []
            for ref in line.refs:
                if ref in seen:
                    again.append(ref)
                seen.add(ref)
            if again:
                message = say(
                    "{refs} is listed more than once, and counted each time", refs=shorten(", ".join(again[:30]))
                )
                line.problems.append(Problem(message, "warning", line.file, line.row, None, line.sheet))
