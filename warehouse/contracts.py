"""The shapes of the frames that enter the warehouse, guarded by pandera."""

import math
from functools import cache
from typing import TYPE_CHECKING, Any, get_args

from models.handbook import Status

if TYPE_CHECKING:
    import pyarrow


@cache
def _schemas() -> dict[str, Any]:
    import pandera.pandas as pa

    def text(*choices: str, nullable: bool = False) -> Any:
        return pa.Column(
            str, pa.Check.isin(choices) if choices else pa.Check.str_length(min_value=1), nullable=nullable
        )

    def number(least: float = -math.inf, most: float = math.inf, nullable: bool = True) -> Any:
        finite = pa.Check(lambda column: column.abs() < math.inf, name="finite")
        return pa.Column(float, [pa.Check.in_range(least, most), finite], nullable=nullable, coerce=True)

    named = ("coefficient_id", "document", "edition", "table_id", "row_label", "column_label", "unit")
    count = pa.Column(int, pa.Check.ge(0))
    return {
        "coefficients": pa.DataFrameSchema(
            {**{name: text() for name in named}, "value": number(nullable=False), "status": text(*get_args(Status))},
            unique=["coefficient_id"],
        ),
        "lines": pa.DataFrameSchema(
            {
                "device": text(),
                "line": count,
                "qty": count,
                "class": text(),
                "fitted": pa.Column(bool),
                "rate_per_1e6h": number(0),
            },
            unique=["device", "line"],
        ),
        "devices": pa.DataFrameSchema(
            {
                "device": text(),
                "rate_per_1e6h": number(0, nullable=False),
                "mtbf_hours": number(0),
                "reliability": number(0, 1),
                "unseen_share": number(0, 1),
                "complete": pa.Column(bool),
            },
            unique=["device"],
        ),
        "part_lives": pa.DataFrameSchema(
            {
                "device": text(),
                "line": count,
                "resource_hours": number(0),
                "crossover_hours": number(0),
                "variation": number(0, 1),
            },
            unique=["device", "line"],
        ),
    }


def shape_errors(name: str, table: "pyarrow.Table") -> list[str]:
    """What is wrong with a frame that is bound for a table, each with the row's key; nothing if it has no contract."""
    if name not in _schemas() or not table.num_rows:
        return []
    from pandera.errors import SchemaErrors

    schema = _schemas()[name]
    frame = table.select([column for column in schema.columns if column in table.column_names]).to_pandas()
    try:
        schema.validate(frame, lazy=True)
    except SchemaErrors as errors:
        found = []
        for case in errors.failure_cases.head(20).to_dict("records"):
            whole = case["index"] is None or case["index"] != case["index"]
            key = name if whole else "/".join(str(frame.at[case["index"], column]) for column in schema.unique)
            found.append(f"{key}: {case['column']} is {case['failure_case']!r}, which fails {case['check']}")
        return found
    return []
