"""`relbase sql`: read-only queries."""

from typing import Annotated

import typer

from models.messages import InputError
from pipelines.cli.options import HERE, InWorkspace, OutputFormat
from pipelines.cli.printing import Format, show_records


def sql(
    query: Annotated[str, typer.Argument(help="SHOW TABLES lists the views.", show_default=False)],
    workspace: InWorkspace = HERE,
    output_format: OutputFormat = Format.table,
) -> None:
    """Query the warehouse. A query can neither alter it nor touch any other file."""
    import duckdb

    from warehouse.store import WAREHOUSE, reading

    with reading(workspace / WAREHOUSE) as con:
        try:
            statements = con.extract_statements(query)
            if not statements:
                raise InputError("the query is empty")
            if any(statement.type.name not in ("SELECT", "EXPLAIN") for statement in statements):
                raise InputError("the warehouse is read-only here: only queries are run")
            result = con.execute(query)
            names, rows = [column[0] for column in result.description], result.fetchall()
        except duckdb.Error as error:
            raise InputError(f"the query failed: {error}") from None
    show_records(names, rows, output_format)
