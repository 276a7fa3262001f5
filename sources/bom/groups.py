"""The functional groups of a ГОСТ 2.701 list, whose parts are given once for all copies of the group."""

from models.messages import InputError, Problem, say
from sources.bom.designators import check_count
from sources.bom.marks import mark
from sources.bom.records import Record
from sources.bom.repeats import Listing
from sources.bom.text import fold, shorten


def multiply_groups(listings: list[Listing], file: str, problems: list[Problem]) -> None:
    """Count the parts below a row such as "A1…A3, Amplifier, 3" once for each copy, as A1-R1, A2-R1 and A3-R1.

    Such a row can also be a bought unit. What shows a group is that the designators below it start from 1 again.
    """
    seen: set[str] = set()
    made = 0
    for listing, head, members in _runs(listings):
        refs = {ref for member in members for ref in member.refs.names}
        restarts = any(ref.endswith("1") and ref[:-1].isalpha() for ref in refs & seen)
        seen |= refs
        if head is None or not members:
            continue
        copies, name = head.qty or len(head.refs.names), shorten(_name(listing, head))
        if restarts and head.qty != 0:
            made += len(head.refs.names) * sum(len(member.refs.names) for member in members)
            try:
                check_count(made)
            except InputError as error:
                raise InputError(str(error), file, head.row, None, listing.table.sheet) from None
            for member in members:
                _multiply(member, head.refs.names, copies)
            listing.records.remove(head)
            message = say(
                "{name!r} was read as a functional group: its parts, up to {last}, are multiplied by {count}",
                name=name,
                last=[ref for member in members for ref in member.refs.names][-1],
                count=copies,
            )
        elif copies > 1 and _names_no_type(name):
            message = say(
                "{name!r} was read as a bought unit; if it is a functional group of the parts below it, "
                "make them a module with count {count}",
                name=name,
                count=copies,
            )
        else:
            continue
        problems.append(Problem(message, "warning", file, head.row, None, listing.table.sheet))


def _runs(listings: list[Listing]) -> list[tuple[Listing, Record | None, list[Record]]]:
    """Each row that can head a group, with the rows below it. A group runs on over pages."""
    runs: list[tuple[Listing, Record | None, list[Record]]] = []
    for listing in listings:
        layout = listing.table.layout
        if "name" not in layout.roles or layout.refs_in_notes or "".join(layout.header).isascii():
            continue
        opens_again = listing.records[0].refs.names[:1] == ("A1",)
        if not runs or opens_again:
            runs.append((listing, None, []))
        for record in listing.records:
            # Bought units come first, by the alphabet, and groups after all other parts.
            late = bool(runs[-1][2]) and runs[-1][2][-1].refs.prefixes != ("A",)
            if record.refs.prefixes == ("A",) and (late or _names_no_type(_name(listing, record))):
                runs.append((listing, record, []))
            else:
                runs[-1][2].append(record)
    return runs


def _name(listing: Listing, record: Record) -> str:
    return record.cells[listing.table.layout.roles["name"][0]]


def _names_no_type(name: str) -> bool:
    return not any(map(str.isdigit, mark("drawing_number").sub("", fold(name))))


def _multiply(member: Record, groups: tuple[str, ...], copies: int) -> None:
    names = member.refs.names
    if member.qty is not None or copies != len(groups) or not names:
        member.qty = copies * (len(names) or 1 if member.qty is None else member.qty)
    member.refs = member.refs._replace(names=tuple(f"{group}-{name}" for group in groups for name in names))
