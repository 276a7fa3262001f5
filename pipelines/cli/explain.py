"""`relbase explain`: one line's formula, inputs, factors and source cells, as the warehouse has them."""

import difflib
import json
import re
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from models.messages import InputError
from pipelines.cli.options import HERE, InWorkspace
from pipelines.cli.printing import RATE, number, show, show_table, tell

if TYPE_CHECKING:
    from sources.workspace import Workspace
    from warehouse.schema import Connection

Row = dict[str, Any]
_DIGITS = 6
_LIFE = {
    "gamma_life_hours": "resource by the data sheet, h",
    "resource_hours": "resource in the real conditions, h",
    "service_years": "service life, years",
    "mean_resource_hours": "mean resource m, h",
    "max_resource_hours": "longest resource Tр.max, h",
    "max_standby_hours": "longest wait Tож.max, h",
    "crossover_hours": "constant rate holds until Tλ, h",
}


def explain(
    device: Annotated[str, typer.Argument(help="The device's folder name.", show_default=False)],
    ref: Annotated[
        str, typer.Argument(help="A designator, MODULE/designator, a part number or a kind.", show_default=False)
    ],
    workspace: InWorkspace = HERE,
) -> None:
    """Show how one line's rate was reached, down to the cells of the source documents."""
    from models.line import designators
    from sources.workspace import Workspace
    from warehouse import audit
    from warehouse.store import reading

    space = Workspace.at(workspace)
    with reading(space.warehouse) as con:
        if audit.device_row(con, device)["stale"]:
            tell(f"warning: {device} now fails, so this is its last good result; the view problems says why")
        for position, line in enumerate(_matching(audit.lines_of(con, device), ref, device)):
            name = designators(line["refs"].split(", ")) or line["kind"]
            show("\n" * bool(position) + f"{name} in {'/'.join(filter(None, (device, line['module'])))}")
            _show_line(con, line, space)


def _matching(lines: list[Row], ref: str, device: str) -> list[Row]:
    from sources.bom import part_key

    module, _, name = ref.rpartition("/")
    inside = [line for line in lines if module and line["module"] == module]
    lines, name = (inside, name) if inside else (lines, ref)
    named = [{part_key(one) for one in line["refs"].split(", ") if one} for line in lines]
    first = part_key(re.split(r"[-–…,\s]|\.\.", name.strip())[0])
    for test in (
        lambda line, refs: part_key(name) in refs,
        lambda line, refs: (
            name == line["kind"] or (line["part_number"] and part_key(name) == part_key(line["part_number"]))
        ),
        lambda line, refs: first in refs,
    ):
        if found := [line for line, refs in zip(lines, named, strict=True) if test(line, refs)]:
            return found
    near = difflib.get_close_matches(name.upper(), [one for line in lines for one in line["refs"].split(", ")], 3)
    raise InputError(f"{device} has no part {ref}" + (f"; the nearest are {', '.join(near)}" if near else ""))


def _show_line(con: "Connection", line: Row, space: "Workspace") -> None:
    from warehouse import audit

    place = ", ".join(
        f"{word}{line[key]}" for word, key in (("", "file"), ("sheet ", "sheet"), ("row ", "row")) if line[key]
    )
    what = " ".join(
        dict.fromkeys(filter(None, (line["kind"] or line["class"], line["part_number"], line["description"])))
    )
    show(f"{what}, from {place}" + (f"; classified by the rule: {line['rule']}" if line["rule"] else ""))
    if not line["fitted"] or line["class"] == "non_electrical":
        show(f"It is {'non-electrical' if line['fitted'] else 'not fitted'}, and adds nothing to the rate.")
        return
    for rating in audit.ratings_of(con, line):
        if rating["phase"]:
            show(f"\nPhase {rating['phase']}, {rating['share']:g} of the mission")
        _show_rating(line, rating, space)
    for title in ("assumptions", "warnings", "refusals"):
        if line[title]:
            show(f"\n{'Not rated' if title == 'refusals' else title.capitalize()}")
            show_table(None, [(text,) for text in line[title]], "  ")
    if life := audit.life_of(con, line):
        show("\nDurability")
        show_table(
            None, [(title, number(life[key], _DIGITS)) for key, title in _LIFE.items() if life[key] is not None], "  "
        )
        show_table(None, [(text,) for text in (*life["assumptions"], *life["coefficient_ids"])], "  ")
    if line["rate_per_1e6h"] is not None:
        part, whole = number(line["part_rate_per_1e6h"], _DIGITS), number(line["rate_per_1e6h"], _DIGITS)
        show(f"\nThe line: {line['qty'] * line['copies']} × {part} = {whole} × {RATE}")


def _show_rating(line: Row, rating: Row, space: "Workspace") -> None:
    terms, origins = rating["terms"], json.loads(line["origins"])
    for whole in (term for term in terms if term["role"] == "rate"):
        rate = rating["part_rate_per_1e6h"]
        show(f"\nFormula, by method {line['method']}")
        show(
            f"  {whole['symbol']} = {whole['formula']}"
            + (f" = {number(rate, _DIGITS)} × {RATE}" if rate is not None else "")
        )
        _show_cells(whole["cells"], space)
        show("\nInputs")
        inputs = [
            (
                *(term["name"], term["symbol"] if term["symbol"] != term["name"] else ""),
                term["word"] or f"{number(term['value'], _DIGITS)} {term['unit']}",
                "phase or device"
                if rating["phase"]
                and origins.get(term["name"], "device") == "device"
                and term["name"] in ("temperature", "environment")
                else origins.get(term["name"], "default"),
            )
            for term in terms
            if term["role"] == "input"
        ]
        show_table(["attribute", "symbol", "value", "from"], inputs, "  ")
        for term in (term for term in terms if term["role"] == "intermediate"):
            show(f"  {term['symbol']} = {term['formula']} = {number(term['value'], _DIGITS)}")
        show("\nFactors")
    for term in (term for term in terms if term["role"] == "factor" and rating["part_rate_per_1e6h"] is not None):
        steps = dict.fromkeys(filter(None, (term["symbol"], term["formula"], number(term["value"], _DIGITS))))
        show(f"  {' = '.join(steps)}  ({term['title']})")
        _show_cells(term["cells"], space)


def _show_cells(cells: list[Row], space: "Workspace") -> None:
    for cell, following in zip_longest(cells, cells[1:]):
        unit = "" if cell["unit"] == "1" else f" {cell['unit']}"
        page = f", page {cell['page']}" if cell["page"] else ""
        show(f"      {cell['coefficient_id']} = {cell['value']:.10g}{unit}  [{cell['status']}]")
        show(
            f"        document {cell['document']} ({cell['edition']}), table {cell['table_id']}{page}, "
            f"row «{cell['row_label']}», column «{cell['column_label']}»"
        )
        if cell["printed_value"]:
            show(f"        {'in place of' if cell['status'] == 'overridden' else 'printed as'} {cell['printed_value']}")
        # A row's note is on each of its cells, and is shown once, after them.
        if cell["note"] and not (following and all(following[key] == cell[key] for key in ("note", "row_key"))):
            show(f"        {'reason' if cell['status'] in ('overridden', 'corrected') else 'note'}: {cell['note']}")
        if cell["png"]:
            show(f"        crop of {cell['seen_in']}: {_saved(cell, space)}")


def _saved(cell: Row, space: "Workspace") -> Path:
    path = space.own(space.state / "crops" / f"{cell['digest']}.png")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(cell["png"])
    return path
