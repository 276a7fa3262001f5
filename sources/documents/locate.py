"""Finds the table, the columns and the rows that a manifest names."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher

from models.messages import InputError, Problem, Severity, say
from sources.bom import part_key
from sources.documents.manifest import Binding
from sources.extraction.cells import Cell, Grid
from sources.extraction.continuation import following, with_header, with_merged_cells
from sources.extraction.pdf import Pdf
from sources.yaml_files import YamlFile

#: How far down a table its headings are sought, when its header was not told from its body.
_DEEPEST_HEADER = 12


@dataclass
class Context:
    """One entry of a manifest while it is read, with the means to say what is wrong with it."""

    binding: Binding
    document: str
    edition: str
    #: The document's file, as messages call it.
    file: str
    manifest: YamlFile
    position: int
    problems: list[Problem] = field(default_factory=list)

    def error(self, message: str, *keys: str | int) -> InputError:
        """An error in the manifest."""
        return self.manifest.error(("tables", self.position, *keys), message)

    def warn(self, message: str, *keys: str | int) -> None:
        problem = self.manifest.problem(("tables", self.position, *keys), message)
        self.problems.append(replace(problem, severity="warning"))

    def report(self, severity: Severity, cell: Cell, row: str, column: str, message: str) -> None:
        """A problem with a cell of the document."""
        if cell.page:
            text = say(
                "page {page}, {row}, {column}: {message}", page=cell.page, row=row, column=column, message=message
            )
            self.problems.append(Problem(text, severity, self.file))
        else:
            text = say("{row}: {message}", row=row, message=message)
            self.problems.append(Problem(text, severity, self.file, cell.row, column, self.binding.sheet))


@dataclass
class Found:
    """A table with the rows of all its pages."""

    head: Grid
    rows: list[list[Cell]]
    #: The position of each column, by the name that the manifest gives it.
    columns: dict[str, int]
    #: The lines of the page on which it starts.
    surroundings: list[str]

    def heading(self, name: str) -> str:
        return self.head.headers[self.columns[name]] or name


def squeezed(text: str) -> str:
    return part_key(re.sub(r"[^\w%.<>≤≥]|_|\.(?!\d)", "", text))


def _words(text: str) -> str:
    return " ".join(["", *map(part_key, re.findall(r"[^\W_]+", text)), ""])


def _bare(text: str) -> str:
    """Without its unit or remark."""
    return squeezed(re.sub(r"\(.*?\)|\[.*?\]|,.*", "", text))


def matches(wanted: str, choices: Sequence[Sequence[str]], fuzzy: bool = False) -> list[int]:
    """The positions of the choices that match best. Each choice is the texts by which it may be called."""
    if position := re.fullmatch(r"#(\d+)", wanted):
        return [int(position[1]) - 1] if 0 < int(position[1]) <= len(choices) else []
    key, words = squeezed(wanted), _words(wanted)
    tests: list[Callable[[str], bool]] = [lambda text: text == wanted]
    if key:
        tests += [lambda text: squeezed(text) == key, lambda text: _bare(text) == key]
    if key and not key.replace(".", "").isdigit():
        tests += [lambda text: _words(text).startswith(words), lambda text: words in _words(text)]
    if fuzzy and not re.search(r"\d", key):
        tests.append(lambda text: SequenceMatcher(None, squeezed(text), key).ratio() > 0.8)
    for test in tests:
        if found := [index for index, texts in enumerate(choices) if any(text and test(text) for text in texts)]:
            return found
    return []


def find_rows(label: str, rows: Sequence[Sequence[Cell]], columns: Sequence[int], fuzzy: bool) -> list[int]:
    """The rows that have each part of `A | B` in one of these columns."""
    chosen = list(range(len(rows)))
    for part in label.split("|"):
        texts = [[rows[index][column].text for column in columns] for index in chosen]
        chosen = [chosen[index] for index in matches(part.strip(), texts, fuzzy)]
    return chosen


def _columns(grid: Grid, names: list[str]) -> dict[str, list[int]]:
    choices = [[heading, *grid.header_parts(index)] for index, heading in enumerate(grid.headers)]
    whole = [squeezed(heading) for heading in grid.headers]
    found = {name: matches(name, choices, grid.scanned) for name in names}
    return {name: [i for i in fits if whole[i] == squeezed(name)] or fits for name, fits in found.items()}


def _headed(grid: Grid, names: list[str]) -> Grid | None:
    """The table, with its header cut where all the names are found in it."""
    if all(_columns(grid, names).values()):
        return grid
    for depth in range(min(_DEEPEST_HEADER, len(grid.rows) - 1)):
        trial = replace(grid, rows=grid.rows[depth:], header_rows=1)
        found = _columns(trial, names)
        if all(found.values()) and len({columns[0] for columns in found.values()}) == len(found):
            return trial
    return None


def locate(source: Pdf | list[Grid], context: Context) -> list[Found]:
    """The table that has the entry's columns; several with `index: all`."""
    binding = context.binding
    names = [*binding.columns.values(), *binding.where, *(place.column for place in binding.cells.values())]
    names = list(dict.fromkeys(names))
    grids, lines = _tables(source, context)
    fitting = [headed for grid in grids if (headed := _headed(grid, names))]
    # A report's title block, with its "Part number:" and "Failure rate:", is no rival to its table.
    fitting = [grid for grid in fitting if not grid.headers[0].endswith(":")] or fitting
    if not fitting:
        seen = "; ".join(" | ".join(grid.headers if grid.header_rows else grid.texts[0]) for grid in grids)
        raise context.error(
            say("no table there has the columns {names}; found: {seen}", names=", ".join(names), seen=seen[:600]),
            "columns",
        )
    if binding.index is None and len(fitting) > 1:
        message = say(
            "{count} tables there have these columns; choose with index: 1, or take them all with index: all",
            count=len(fitting),
        )
        raise context.error(message)
    if isinstance(binding.index, int):
        if binding.index > len(fitting):
            raise context.error(say("only {count} tables there have these columns", count=len(fitting)), "index")
        fitting = [fitting[binding.index - 1]]
    return [_whole(source, grid, names, lines, context, grid is fitting[-1]) for grid in fitting]


def _tables(source: Pdf | list[Grid], context: Context) -> tuple[list[Grid], list[str]]:
    binding = context.binding
    if isinstance(source, list):
        grids = [grid for grid in source if binding.sheet in (None, grid.sheet)]
        if not grids:
            sheets = ", ".join(dict.fromkeys(grid.sheet or "–" for grid in source))
            raise context.error(
                say("there is no table on such a sheet; the sheets are: {sheets}", sheets=sheets), "sheet"
            )
        return grids, []
    if binding.page is None:
        raise context.error(say("give the page on which the table starts"))
    for key in ("page", "last_page"):
        if (number := getattr(binding, key) or 1) > source.page_count:
            raise context.error(
                say("there is no page {page}: the PDF has {count}", page=number, count=source.page_count), key
            )
    page = source.page(binding.page)
    if not page.tables:
        reason = page.remarks[0] if page.remarks else say("relbase extract shows what a page holds")
        raise context.error(say("page {page} has no table: {reason}", page=binding.page, reason=reason), "page")
    return [with_header(source, grid)[0] for grid in page.tables], page.lines


def _period(grid: Grid, fitting: dict[str, list[int]]) -> int | None:
    """The width of a long table that is folded to stand beside itself, so that all its headings come again."""
    headers = grid.headers
    for period in range(2, grid.width // 2 + 1):
        if grid.width % period == 0 and all(headers) and headers[period:] == headers[:-period]:
            return period if all(len(found) == grid.width // period for found in fitting.values()) else None
    return None


def _whole(
    source: Pdf | list[Grid], grid: Grid, names: list[str], lines: list[str], context: Context, last: bool
) -> Found:
    binding, columns = context.binding, {}
    fitting = _columns(grid, names)
    period = _period(grid, fitting)
    for name, found in fitting.items():
        if not period and len(found) > 1 and any(len({row[index].text for index in found}) > 1 for row in grid.body):
            choices = "; ".join(f"#{index + 1} {grid.headers[index]}" for index in found)
            raise context.error(say("{name} fits several columns: {choices}", name=name, choices=choices), "columns")
        columns[name] = found[0]
    rows = list(grid.body)
    # The next page of a scan takes seconds to read, so it is read only when the manifest asks.
    if isinstance(source, Pdf) and last and (binding.last_page or not (grid.scanned or binding.cells)):
        parts, doubtful = following(source, grid, binding.last_page)
        for part in parts:
            rows += with_merged_cells(rows, part).body
        if doubtful:
            text = say(
                "page {page} has a table with the same columns, which was not read; last_page says where this one ends",
                page=doubtful,
            )
            context.warn(text, "page")
        if binding.last_page and binding.last_page > max(part.page or 0 for part in (grid, *parts)):
            raise context.error(say("the table does not go on to page {page}", page=binding.last_page), "last_page")
    header = grid.texts[: grid.header_rows]
    rows = [row for row in rows if [cell.text for cell in row] not in header]
    if period:
        halves = (row[start : start + period] for start in range(0, grid.width, period) for row in rows)
        rows = [half + [Cell()] * (grid.width - len(half)) for half in halves if any(cell.text for cell in half)]
    for name, wanted in binding.where.items():
        rows = [rows[index] for index in matches(wanted, [[row[columns[name]].text] for row in rows])]
        if not rows:
            raise context.error(say("no row has {text} under {name}", text=wanted, name=name), "where")
    return Found(grid, rows, columns, lines)
