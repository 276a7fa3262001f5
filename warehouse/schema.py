"""The warehouse's format: its migrations and its public views."""

from pathlib import Path

import duckdb

from models.messages import InputError

FOLDER = Path(__file__).parent
#: Migration n takes a warehouse from format n − 1 to format n.
MIGRATIONS = sorted((FOLDER / "migrations").glob("*.sql"))
VIEWS = sorted((FOLDER / "views").glob("*.sql"))

Connection = duckdb.DuckDBPyConnection


def format_version(con: Connection, name: str) -> int:
    """The format of an open warehouse. Raises InputError for one that this release cannot know."""
    try:
        (version,) = con.execute("SELECT max(version) FROM store.format").fetchall()[0]
    except duckdb.CatalogException:
        raise InputError("this database is not a relbase warehouse; move it away", name) from None
    if version > len(MIGRATIONS):
        message = f"the warehouse is of format {version}, but this relbase knows formats up to {len(MIGRATIONS)}"
        raise InputError(f"{message}: upgrade relbase. Nothing was changed", name)
    return version


def migrate(con: Connection, version: int) -> None:
    """Bring a warehouse of that format, or an empty database for 0, to the current one."""
    for number, migration in enumerate(MIGRATIONS[version:], version + 1):
        con.execute(migration.read_text(encoding="utf-8"))
        con.execute("UPDATE store.format SET version = ?", [number])


def create_views(con: Connection) -> None:
    for view in VIEWS:
        con.execute(f"CREATE OR REPLACE VIEW main.{view.stem} AS {view.read_text(encoding='utf-8')}")
