"""Opens the warehouse: read-only for readers, and as a staged copy for the one writer."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from models.messages import InputError
from warehouse.schema import MIGRATIONS, Connection, create_views, format_version, migrate

if TYPE_CHECKING:
    import pyarrow

WAREHOUSE = "relbase.duckdb"
_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}


def _log_of(path: Path) -> Path:
    return path.with_name(path.name + ".wal")


def _copy(source: Path, target: Path) -> None:
    """Copy a warehouse without opening it, so that no other connection's lock matters."""
    shutil.copyfile(source, target)
    if _log_of(source).exists():
        shutil.copyfile(_log_of(source), _log_of(target))


def _attach(path: Path, name: str, read_only: bool) -> Connection:
    """A database of its own with the file attached. `duckdb.connect` on a path would share an older connection's."""
    con = duckdb.connect(config={**_OFFLINE, "temp_directory": "" if read_only else f"{path}.tmp"})
    quoted = str(path).replace("'", "''")
    try:
        con.execute("SET enable_progress_bar = false")
        con.execute(f"ATTACH '{quoted}' AS relbase (TYPE duckdb{', READ_ONLY' if read_only else ''}); USE relbase")
    except duckdb.Error as error:
        con.close()
        if "lock" in str(error).lower().split() or "file handle conflict" in str(error):
            raise BlockingIOError(str(error)) from None
        if is_full(error):
            raise
        text = (
            "this is not a warehouse that relbase can open: it is damaged, or from a newer release. Nothing was changed"
        )
        raise InputError(f"{text}; move it away to start a new one", name) from None
    return con


def is_full(error: BaseException) -> bool:
    return any(words in str(error) for words in ("No space left", "Disk quota", "File too large"))


@contextmanager
def reading(path: Path) -> Iterator[Connection]:
    """A connection that can read the published warehouse, and can neither alter it nor touch any other file."""
    if not path.is_file():
        raise InputError(f"there is no warehouse yet; make it with: relbase run {path.parent}", str(path))
    with ExitStack() as stack:
        try:
            con = _attach(path, str(path), read_only=True)
        except BlockingIOError:
            copy = Path(stack.enter_context(tempfile.TemporaryDirectory())) / path.name
            _copy(path, copy)
            con = _attach(copy, str(path), read_only=True)
        stack.callback(con.close)
        if format_version(con, str(path)) < len(MIGRATIONS):
            raise InputError(
                f"the warehouse is of an older format; upgrade it with: relbase run {path.parent}", str(path)
            )
        con.execute("SET enable_external_access = false; SET lock_configuration = true")
        yield con


class Staged:
    """A private copy of the warehouse, which takes the published one's place in one rename or not at all."""

    def __init__(self, published: Path, folder: Path) -> None:
        self._published, self._path = published, folder / published.name
        existed = published.exists()
        if existed:
            _copy(published, self._path)
        self.con = _attach(self._path, str(published), read_only=False)
        try:
            version = format_version(self.con, str(published)) if existed else 0
            migrate(self.con, version)
            create_views(self.con)
        except BaseException:
            self.con.close()
            raise
        #: Whether it differs from the published one in a way that is worth publishing.
        self.changed = version < len(MIGRATIONS)
        self.con.execute("SET memory_limit = '400MB'; PRAGMA disable_checkpoint_on_shutdown")

    def seal(self) -> None:
        """Write everything through to the disk. After this, publishing needs no more space."""
        self.con.execute("CHECKPOINT relbase")
        self.con.close()
        with self._path.open("rb+") as file:
            os.fsync(file.fileno())

    def publish(self) -> Connection:
        """Returns a connection that reads what was published."""
        self.con = _attach(self._path, str(self._published), read_only=True)
        # Someone's read-write connection may have left a log. It went into this copy, and must not be replayed on it.
        _log_of(self._published).unlink(missing_ok=True)
        self._path.replace(self._published)
        return self.con

    def close(self) -> None:
        self.con.close()


def rows(con: Connection, query: str, *parameters: Any) -> list[dict[str, Any]]:
    """The result of a query, as a dict for each row."""
    result = con.execute(query, list(parameters))
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def table_of(records: Sequence[dict[str, Any]]) -> "pyarrow.Table":
    import pyarrow

    return pyarrow.Table.from_pylist(list(records))


@contextmanager
def registered(con: Connection, name: str, table: "pyarrow.Table") -> Iterator[None]:
    """Let queries read an Arrow table under a name."""
    con.register(name, table)
    try:
        yield
    finally:
        con.unregister(name)


def insert(con: Connection, name: str, table: "pyarrow.Table", unless_known: str | None = None) -> None:
    """Add rows by column name; with `unless_known`, only those whose value in that column is new."""
    if table.num_rows:
        new = f" WHERE {unless_known} NOT IN (SELECT {unless_known} FROM store.{name})" if unless_known else ""
        with registered(con, "incoming", table):
            con.execute(f"INSERT INTO store.{name} BY NAME SELECT * FROM incoming{new}")


def replace_rows(con: Connection, name: str, records: Sequence[dict[str, Any]], where: str = "true") -> bool:
    """Make these the rows of a small table, or of the part of it that `where` picks. Returns whether it changed."""
    before = con.execute(f"SELECT * FROM store.{name} WHERE {where} ORDER BY ALL").fetchall()
    con.execute(f"DELETE FROM store.{name} WHERE {where}")
    if records:
        insert(con, name, table_of(records))
    return before != con.execute(f"SELECT * FROM store.{name} WHERE {where} ORDER BY ALL").fetchall()
