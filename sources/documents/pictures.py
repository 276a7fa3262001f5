"""Pictures of the page around a cell, with the cell marked."""

import io
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from models.handbook import Coefficient
from sources.documents.load import file_of, is_pdf, read_manifest
from sources.extraction.cells import Box
from sources.extraction.pdf import Pdf

if TYPE_CHECKING:
    from PIL.Image import Image

#: Pixels to a point.
_SCALE = 1.5
#: Points shown above and below the cell, and at most to its left and its right.
_ABOVE, _BELOW, _LEFT, _RIGHT = 42, 24, 480, 130
_GREYS = 8
_PALETTE = [level * 255 // (_GREYS - 1) for level in range(_GREYS) for _ in range(3)] + [214, 40, 40]


def crop(folder: Path, cell: Coefficient) -> bytes | None:
    """A PNG; None for a cell that has no place on a page of the folder's PDF."""
    return crops(folder, [cell]).get(cell.id)


def crops(folder: Path, cells: Iterable[Coefficient]) -> dict[str, bytes]:
    """PNGs by coefficient id, for the cells that have a place on a page. Each page is rendered once."""
    by_page: dict[int, dict[Box, list[str]]] = {}
    for cell in cells:
        if cell.page and cell.box and cell.seen_in in (None, folder.name):
            by_page.setdefault(cell.page, {}).setdefault(cell.box, []).append(cell.id)
    if not by_page or not is_pdf(path := file_of(folder, *read_manifest(folder))):
        return {}
    pictures: dict[str, bytes] = {}
    with Pdf(path, f"references/{folder.name}/{path.name}") as pdf:
        for number, boxes in by_page.items():
            if number <= pdf.page_count:
                image, scale = pdf.render(number, _SCALE)
                page = image.convert("L").point([round(value * (_GREYS - 1) / 255) for value in range(256)])
                for box, ids in boxes.items():
                    pictures |= dict.fromkeys(ids, _marked(page, scale, box))
    return pictures


def _marked(page: "Image", scale: float, box: Box) -> bytes:
    from PIL import ImageDraw

    left, top, right, bottom = (edge * scale for edge in box)
    # A cell that is much taller than wide is on a sideways page, where its row runs up the sheet.
    sideways = bottom - top > max(1.6 * (right - left), 16 * scale) and right - left < 16 * scale
    margins = (_ABOVE, _RIGHT, _BELOW, _LEFT) if sideways else (_LEFT, _ABOVE, _RIGHT, _BELOW)
    x0, y0 = max(0, int(left - margins[0] * scale)), max(0, int(top - margins[1] * scale))
    x1, y1 = min(page.width, int(right + margins[2] * scale)), min(page.height, int(bottom + margins[3] * scale))
    picture = page.crop((x0, y0, max(x1, x0 + 1), max(y1, y0 + 1)))
    picture.putpalette(_PALETTE)
    ImageDraw.Draw(picture).rectangle((left - x0 - 4, top - y0 - 3, right - x0 + 4, bottom - y0 + 3), None, _GREYS, 2)
    buffer = io.BytesIO()
    picture.save(buffer, "PNG", bits=4)
    return buffer.getvalue()
