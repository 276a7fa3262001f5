"""Reads a parts list from end to end."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from models.line import Line
from models.messages import InputError, Problem, say
from sources.bom.containers import Sheet, read_sheets
from sources.bom.groups import multiply_groups
from sources.bom.lines import LineMaker
from sources.bom.matching import Matcher
from sources.bom.records import Gatherer, Record
from sources.bom.repeats import Listing, count_unworked_formulas, settle_batch, warn_of_duplicates, without_repeats
from sources.bom.sheets import Catalog, LoadSheet
from sources.bom.tables import Table, check_mapping, find_tables
from sources.bom.votes import prefix_votes, word_votes

#: The share of rows that must be known parts, in a table whose columns do not show that it is a parts list.
_RECOGNISED = 0.3
_TELLING_WORD = 3


@dataclass
class Bom:
    lines: list[Line]
    #: What concerns the file or its load sheets, rather than one line.
    problems: list[Problem]


def read_bom(
    path: Path,
    *,
    name: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    loads: Sequence[LoadSheet] = (),
    catalog: Catalog | None = None,
) -> Bom:
    """Read every part row of a file into a line. An unusable file raises a one-line InputError.

    `name` is how lines and messages call the file. `columns` maps our column names to the file's headers, where the
    guess is wrong. Of the `loads`, later sheets win.
    """
    name = name or path.name
    sheets = _chosen(read_sheets(path, name=name, encoding=encoding), sheet, name)
    problems = [problem for each in sheets for problem in each.problems]
    problems += [problem for each in loads for problem in each.problems]
    tables = _tables(sheets, columns or {}, name, problems)
    gatherer = Gatherer(name, problems)
    listings = [Listing(table, records) for table in tables if (records := gatherer.gather(table))]
    matcher = Matcher(loads)
    lines: list[Line] = []
    count_unworked_formulas(listings, name, problems)
    kept = without_repeats(listings, name, problems)
    multiply_groups(kept, name, problems)
    for listing in kept:
        settle_batch(listing, name, problems)
        maker = LineMaker(name, listing.table, catalog, matcher, gatherer.left_off)
        found = [line for record in listing.records for line in maker.lines(record)]
        if _is_parts_list(listing, found) or columns:
            lines += found
        else:
            message = say("this table does not seem to list electronic parts and was not counted")
            problems.append(Problem(message, "warning", name, listing.table.header_row, None, listing.table.sheet))
    if not lines:
        raise InputError(say("the file is no parts list: no row of it names an electronic part"), name)
    warn_of_duplicates(lines)
    return Bom(lines, problems + matcher.unmatched(name))


def _chosen(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    if wanted is None:
        return sheets
    chosen = [sheet for sheet in sheets if (sheet.name or "").casefold() == str(wanted).strip().casefold()]
    if chosen:
        return chosen
    if not sheets[0].name:
        raise InputError(say("a sheet is asked for, but the file has no sheets"), name)
    names = ", ".join(sheet.name or "" for sheet in sheets)
    raise InputError(
        say("there is no sheet {sheet!r} with any rows; there are: {names}", sheet=wanted, names=names), name
    )


def _tables(sheets: list[Sheet], columns: Mapping[str, str], name: str, problems: list[Problem]) -> list[Table]:
    tables: list[Table] = []
    try:
        check_mapping(columns, None)
        for sheet in sheets:
            found = find_tables(sheet, columns, previous=tables[-1] if tables else None)
            tables += found
            if not found:
                message = say("the sheet holds no parts list and was passed over")
                problems.append(Problem(message, "info", name, None, None, sheet.name))
        check_mapping(columns, tables)
    except InputError as error:
        raise InputError(str(error), name) from None
    if not tables:
        raise InputError(
            say(
                "the file is no parts list: it has no rows under a header with designators, quantities or part numbers"
            ),
            name,
        )
    for table in tables:
        for text, column in table.layout.doubts:
            problems.append(Problem(text, "warning", name, table.header_row, column or None, table.sheet))
    return tables


def _is_parts_list(listing: Listing, lines: list[Line]) -> bool:
    layout = listing.table.layout
    roles = layout.roles.keys()
    keyed = bool(roles & {"ref", "qty"})
    if keyed and (layout.own or roles & {"part_number", "footprint"} or roles >= {"ref", "qty", "value"}):
        return True
    if "ref" in roles and not layout.refs_named and not _quantities_count_designators(listing):
        # Pins, rooms and revisions are named like designators too, so the rest of the row must bear them out.
        decoded = sum(1 for line in lines if "value" in line.attributes or line.part_number)
        known = decoded + sum(map(_words_agree_with_prefix, listing.records))
    else:
        known = sum(1 for line in lines if line.rule and not _told_by_a_weak_word(line))
    return known >= _RECOGNISED * len(lines)


def _quantities_count_designators(listing: Listing) -> bool:
    counted = [record for record in listing.records if record.qty == len(record.refs.names)]
    return len(counted) > len(listing.records) / 2 and any(len(record.refs.names) > 1 for record in counted)


def _told_by_a_weak_word(line: Line) -> bool:
    """A colour suggests a LED in a parts list, but does not make a parts list of a list of groceries."""
    weights = [found.weight for found in word_votes(line.description)]
    return not (line.refs or line.attributes or line.part_number) and 0 < max(weights, default=0) < _TELLING_WORD


def _words_agree_with_prefix(record: Record) -> bool:
    votes = (found for prefix in record.refs.prefixes for found in prefix_votes(prefix))
    expected = {found.part_class for found in votes if found.weight >= _TELLING_WORD}
    return any(found.part_class in expected for text in record.cells for found in word_votes(text))
