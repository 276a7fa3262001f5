"""The portfolio's index."""

from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from warehouse.schema import Connection


def render_index(con: Connection, language: str, formats: Sequence[str]) -> bytes:
    found = con.execute("SELECT device, rate_per_1e6h, stale FROM device_results").fetchall()
    rows = "".join(f'<li><a href="{quote(d)}/report.html">{escape(d)}</a> {rate} {stale}' for d, rate, stale in found)
    return f"<!doctype html><meta charset=utf-8><ul>{rows}</ul>".encode()
