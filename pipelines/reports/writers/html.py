"""A page as one HTML file that needs nothing else."""

import base64
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from pipelines.reports.blocks import (
    Beside,
    Block,
    Cell,
    Chart,
    Column,
    Facts,
    Markup,
    Notice,
    Page,
    Picture,
    Row,
    Table,
    Text,
)
from pipelines.reports.charts import sparkline
from pipelines.reports.language import Translator, translator

if TYPE_CHECKING:
    import jinja2

TEMPLATES = Path(__file__).parent.parent / "templates"
_LONG_WORD = 28


def escape(text: str) -> str:
    """For an element's content or an attribute in double quotes."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


@cache
def _template() -> "jinja2.Template":
    import jinja2

    loader = jinja2.FileSystemLoader(TEMPLATES)
    environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined)
    assets = {name: (TEMPLATES / f"report.{name}").read_text(encoding="utf-8") for name in ("css", "js")}
    return environment.get_template("page.html", globals=assets)


def write_html(page: Page) -> bytes:
    t = translator(page.language)
    bodies = ["\n".join([block_html(t, block) for block in section.blocks]) for section in page.sections]
    text = _template().render(
        page=page,
        sections=list(zip(page.sections, bodies, strict=True)),
        close=t("Close"),
        footer=running_text("bottom-left", page.footer),
    )
    return text.encode(errors="replace")


def block_html(t: Translator, block: Block) -> str:
    match block:
        case Table():
            return _table(t, block)
        case Text(text, tone):
            return f"<p{_classes(tone)}>{escape(text)}</p>"
        case Notice(title, items, tone):
            listed = "".join(f"<li>{escape(item)}</li>" for item in items)
            listed = listed and f"<ul>{listed}</ul>"
            return f"<div{_classes('notice', tone)}><strong>{escape(title)}</strong>{listed}</div>"
        case Facts(items, title, prominent):
            pairs = "".join(
                f"<div><dt>{escape(name)}</dt>{_cell('dd', value, False)}</dd></div>" for name, value in items
            )
            return f"{_title(title)}<dl class={'figures' if prominent else 'facts'}>{pairs}</dl>"
        case Chart():
            return f"<figure>{_title(block.title)}{block.svg}{_notes([block.note])}</figure>"
        case Picture(caption, png, anchors):
            image = f'<img alt="{escape(caption)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'
            about = f'class=crop data-cells="{" ".join(anchors)}"'
            return f"<figure {about}>{image}<figcaption>{escape(caption)}</figcaption></figure>"
        case Beside(blocks):
            return f"<div class=beside>{''.join(block_html(t, inner) for inner in blocks)}</div>"
        case Markup(html):
            return html


def _classes(*names: str) -> str:
    joined = " ".join(filter(None, names))
    return f' class="{joined}"' if " " in joined else joined and f" class={joined}"


def _title(title: str) -> str:
    return title and f"<h3>{escape(title)}</h3>"


def _notes(notes: Sequence[str]) -> str:
    return f"<p class=muted>{escape(' '.join(notes))}</p>" if any(notes) else ""


def _long(text: str) -> str:
    """The class of a cell with a word so long that it would push the other columns off the page."""
    return "long" if len(text) > _LONG_WORD and max(map(len, text.split(" "))) > _LONG_WORD else ""


def _cell(tag: str, cell: str | Cell, numeric: bool) -> str:
    if isinstance(cell, str):
        return f"<{tag}{_classes('n' if numeric else _long(cell))}>{escape(cell)}"
    text = escape(cell.text)
    if cell.link:
        text = f'<a href="{escape(cell.link)}">{text}</a>'
    text += "".join(f' <a class=also href="{escape(link)}">{escape(name)}</a>' for name, link in cell.links)
    if cell.bar is not None:
        text += f'<span class=bar><span style="width:{100 * min(cell.bar, 1):.0f}%"></span></span>'
    if len(cell.trend) > 1:
        text += sparkline(cell.trend)
    if cell.note:
        text += f"<small>{escape(cell.note)}</small>"
    hint = f' title="{escape(cell.hint)}"' if cell.hint else ""
    return f"<{tag}{_classes('n' if numeric else _long(f'{cell.text} {cell.note}'), cell.tone)}{hint}>{text}"


@lru_cache(maxsize=10_000)
def _row(row: Row, numeric: tuple[bool, ...]) -> str:
    anchor = f" id={row[0].anchor}" if isinstance(row[0], Cell) and row[0].anchor else ""
    return f"<tr{anchor}>" + "".join([_cell("td", cell, right) for cell, right in zip(row, numeric, strict=True)])


def heading_row(columns: Sequence[Column]) -> str:
    return f"<thead><tr>{''.join(_cell('th', column.title, column.numeric) for column in columns)}</thead>"


def search_box(t: Translator) -> str:
    label = escape(t("Filter"))
    count = escape(t("{rated} of {parts}", rated="{0}", parts="{1}"))
    box = f'<input type=search placeholder="{label}" aria-label="{label}">'
    return f'<p class="search live">{box} <output data-words="{count}"></output></p>'


def _narrow_layout(columns: Sequence[Column]) -> str:
    """On a phone, the cells of a row that would not fit are stacked, each number under its title.

    A grid of values, with no first title, scrolls.
    """
    numbers = sum(column.numeric for column in columns)
    if not columns[0].title or (len(columns) < 5 and len(columns) - numbers < 2):
        return ""
    titles = "".join(f"--h{n}:'{_css(column.title)}';" for n, column in enumerate(columns, 1) if column.numeric)
    if numbers < 2:
        return f' class="stack pair" style="{titles}"'
    return f' class=stack style="{titles}--across:{2 if numbers == 4 else min(numbers, 3)}"'


@lru_cache(maxsize=1000)
def _css(text: str) -> str:
    """For a string in a style. All of it is escaped, so none can end the style."""
    return "".join(f"\\{ord(character):x} " for character in text)


def running_text(place: str, text: str) -> str:
    """A style that prints text in a margin of every sheet."""
    return f'<style>@page {{ @{place} {{ content: "{_css(text)}"; font: 8pt sans-serif; }} }}</style>'


def _table(t: Translator, table: Table) -> str:
    numeric = tuple(column.numeric for column in table.columns)
    rows = "\n".join([_row(row, numeric) for row in table.rows])
    body = f"{heading_row(table.columns)}<tbody>{rows}</tbody>"
    body = f"<div class=scroll><table{_narrow_layout(table.columns)}>{body}</table></div>"
    body = (search_box(t) if table.searchable else "") + body + _notes(table.notes)
    about = _classes("table", "searchable" if table.searchable else "") + (f" id={table.id}" if table.id else "")
    if table.folded:
        return (
            f"<details{about}><summary>{escape(table.title)} <span>({len(table.rows)})</span></summary>{body}</details>"
        )
    return f"<div{about}>{_title(table.title)}{body}</div>"
