"""The page of reference tables."""

from html import escape

from warehouse.schema import Connection


def render_reference(con: Connection, language: str) -> bytes:
    found = con.execute("SELECT coefficient_id, value, status FROM coefficients").fetchall()
    rows = "".join(f"<li>{escape(name)} = {value} ({status})" for name, value, status in found)
    return f"<!doctype html><meta charset=utf-8><ul>{rows}</ul>".encode()
