"""Reference data in the warehouse: the values in force, and all their earlier versions."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, replace
from typing import Any

from models.handbook import Band, Coefficient, Handbook, Library, Table
from warehouse.schema import Connection
from warehouse.store import insert, registered, rows, table_of

_FIELDS = [field.name for field in fields(Coefficient)]


def coefficient_records(library: Library) -> list[dict[str, Any]]:
    return [
        {
            **{name: getattr(cell, name) for name in _FIELDS},
            "coefficient_id": cell.id,
            "digest": cell.digest,
            "position": position,
            "table_title": table.title,
            "band": cell.band and str(cell.band),
            "box": cell.box and list(cell.box),
        }
        for book in library.handbooks.values()
        for position, (table, cell) in enumerate((t, c) for t in book.tables.values() for c in t.cells)
    ]


def in_force(con: Connection, library: Library) -> bool:
    """Whether the values in force are exactly the library's."""
    held = con.execute("SELECT digest FROM store.coefficients WHERE to_run IS NULL").fetchall()
    return {digest for (digest,) in held} == {cell.digest for cell in library.coefficients.values()}


def load_coefficients(con: Connection, records: list[dict[str, Any]], run_id: int) -> None:
    """Make these the values in force. Versions that are no longer among them end with this run, and are kept."""
    with registered(con, "newest", table_of(records)):
        con.execute(
            """UPDATE store.coefficients SET to_run = ?
               WHERE to_run IS NULL AND digest NOT IN (SELECT digest FROM newest)""",
            [run_id],
        )
        con.execute(
            """INSERT INTO store.coefficients BY NAME SELECT *, ? AS from_run FROM newest
               WHERE digest NOT IN (SELECT digest FROM store.coefficients WHERE to_run IS NULL)""",
            [run_id],
        )


def last_change(con: Connection, up_to: int | None = None) -> int:
    """The last run in which any value came or went, of all runs or of those up to one."""
    query = """SELECT coalesce(max(run), 0) FROM (SELECT unnest([from_run, to_run]) AS run FROM store.coefficients)
               WHERE $1::INTEGER IS NULL OR run <= $1"""
    return con.execute(query, [up_to]).fetchall()[0][0]


def coefficient_of(row: Mapping[str, Any]) -> Coefficient:
    stored = {name: row[name] for name in _FIELDS}
    band = row["band"] and Band.parse(row["band"].replace("∞", "inf"))
    return Coefficient(**{**stored, "band": band, "box": row["box"] and tuple(row["box"])})


def library_as_of(con: Connection, run_id: int, current: Library) -> Library:
    """Today's methods over the values that were in force after a run."""
    query = "SELECT * FROM store.coefficients WHERE from_run <= $1 AND coalesce(to_run > $1, true) ORDER BY position"
    cells: dict[str, dict[str, list[Coefficient]]] = {}
    for row in rows(con, query, run_id):
        cells.setdefault(row["handbook"], {}).setdefault(row["table_id"], []).append(coefficient_of(row))
    books = {name: book for name, book in current.handbooks.items() if book.method}
    for name, held in cells.items():
        book = current.handbooks.get(name) or Handbook(name, name, "", {})
        tables = dict(book.tables) if book.method else {}
        for table_id, then in held.items():
            tables[table_id] = replace(book.tables.get(table_id) or Table(name, table_id, "", ()), cells=tuple(then))
        books[name] = replace(book, tables=tables)
    return Library(books, current.vocabulary)


def add_crops(con: Connection, crops: Mapping[str, bytes]) -> None:
    """Store pictures of cells, by the digests of the values that they show."""
    insert(con, "crops", table_of([{"digest": digest, "png": png} for digest, png in crops.items()]), "digest")


def cropped(con: Connection) -> set[str]:
    return {digest for (digest,) in con.execute("SELECT digest FROM store.crops").fetchall()}


def crops_of(con: Connection, cells: Iterable[Coefficient]) -> dict[str, bytes]:
    """The pictures that there are of these cells, by coefficient id."""
    ids = {cell.digest: cell.id for cell in cells if cell.box}
    if not ids:
        return {}
    found = con.execute("SELECT digest, png FROM store.crops WHERE list_contains(?, digest)", [list(ids)]).fetchall()
    return {ids[digest]: png for digest, png in found}
