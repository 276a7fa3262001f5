"""A page as PDF. Typst reads the blocks as JSON, so that no text is ever parsed as its markup."""

import json
import re
import tempfile
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pipelines.reports.blocks import Beside, Block, Cell, Chart, Column, Facts, Notice, Page, Picture, Table, Text
from pipelines.reports.charts import FONT
from pipelines.reports.widths import ems

TEMPLATE = Path(__file__).parent.parent / "templates" / "report.typ"
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f]")
#: A row with more characters than this may be taller than a page, and so has to be breakable.
_TALL = 500
#: In points: the text's width on an upright page and on a sideways one, a cell's insets, and an em of its font.
_ROOM, _PADDING, _EM = (499, 745), 10, 7.8
#: The template breaks a name of this many characters wherever it must.
_BREAKABLE = 19
_BREAK = re.compile("[ \n]")


def write_pdf(page: Page, made: datetime) -> bytes:
    import typst

    with tempfile.TemporaryDirectory(prefix="relbase-") as name:
        folder = Path(name)
        data = {
            **{key: _plain(getattr(page, key)) for key in ("language", "kicker", "title", "description", "footer")},
            "signatures": page.signatures,
            "sections": [
                {
                    "title": section.title,
                    "wide": section.wide,
                    "blocks": [_block(b, folder, _ROOM[section.wide]) for b in section.blocks],
                }
                for section in page.sections
            ],
        }
        (folder / "page.json").write_bytes(json.dumps(data, ensure_ascii=False).encode(errors="replace"))
        (folder / TEMPLATE.name).write_bytes(TEMPLATE.read_bytes())
        return typst.compile(
            str(folder / TEMPLATE.name),
            root=name,
            ignore_system_fonts=True,
            timestamp=int(made.replace(tzinfo=UTC).timestamp()),
            pdf_tags=False,
        )


def _plain(text: str) -> str:
    return _CONTROL.sub(" ", text)


def _cell(cell: str | Cell) -> tuple[str, str, str]:
    return (_plain(cell), "", "") if isinstance(cell, str) else (_plain(cell.text), cell.tone, _plain(cell.note))


def _widened(table: Table, rows: list[list[tuple[str, str, str]]], room: float) -> list[Column]:
    """A column that is too narrow for its longest word takes what it lacks from those that have room to spare."""
    scale = room / sum(column.width for column in table.columns)
    given, least = [column.width * scale for column in table.columns], []
    for n in range(len(given)):
        words = {word for row in rows for word in _BREAK.split(row[n][0])}
        least.append(_PADDING + _EM * max([ems(word) for word in words if len(word) < _BREAKABLE], default=0))
    spare = [max(has - needs, 0) for has, needs in zip(given, least, strict=True)]
    kept = max(room - sum(least), 0) / (sum(spare) or 1)
    return [c._replace(width=needs + kept * more) for c, needs, more in zip(table.columns, least, spare, strict=True)]


def _block(block: Block, folder: Path, room: float) -> dict[str, Any]:
    match block:
        case Table():
            rows = [[_cell(cell) for cell in row] for row in block.rows]
            tall = any(len(text) + len(note) > _TALL for row in rows for text, _, note in row)
            about = {"title": block.title, "columns": _widened(block, rows, room), "notes": " ".join(block.notes)}
            return {"kind": "table", "rows": rows, "tall": tall, **about}
        case Text(text, tone):
            return {"kind": "text", "text": _plain(text), "tone": tone}
        case Notice(title, items, tone):
            return {"kind": "notice", "title": title, "items": [_plain(item) for item in items], "tone": tone}
        case Facts(items, title, prominent):
            pairs = [(_plain(name), _cell(value)) for name, value in items]
            return {"kind": "figures" if prominent else "facts", "title": title, "items": pairs}
        case Chart():
            svg = block.svg.replace(
                f'font-family="{FONT}" font-size="12"', 'font-family="Libertinus Serif" font-size="14"', 1
            )
            return {"kind": "chart", "title": block.title, "svg": svg, "note": block.note}
        case Picture(caption, png, anchors):
            (folder / f"{anchors[0]}.png").write_bytes(png)
            return {"kind": "picture", "file": f"{anchors[0]}.png", "caption": _plain(caption)}
        case Beside(blocks):
            return {"kind": "beside", "blocks": [_block(inner, folder, room / 2.1) for inner in blocks]}
    raise TypeError(f"a PDF cannot hold {type(block).__name__}")
