"""The keys of `references/NAME/document.yaml`."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from models.messages import say
from sources.yaml_files import as_text

Text = Annotated[str, BeforeValidator(as_text), Field(min_length=1)]
Use = Literal["part_rates", "part_lives", "derating", "replace", "extend", "reconcile", "table"]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class Confirmation(_Strict):
    """A value of a scan that the user has read on the page."""

    row: Text = Field(description="The row's printed label, or its key.")
    column: Text = Field(description="The column's key or printed heading.")
    value: float = Field(description="The value, in the printed unit.")


class Erratum(Confirmation):
    """A misprint. The document is refused when the cell no longer says what `printed` does."""

    printed: Text = Field(description="What the cell says.")
    reason: Text = Field(description="Why it is wrong, and where the right value comes from.")


class Place(_Strict):
    """One printed cell."""

    row: Text = Field(description="The row's label; `A | B` for labels in two columns; `#3` for the third row.")
    column: Text = Field(description="The column's heading, or `#3` for the third column.")
    number: int | None = Field(None, ge=1, description="Which number to take from a cell that holds words too.")


class Binding(_Strict):
    """One printed table, and what it is used for."""

    use: Use = Field(
        description="part_rates: makers' rates by part number. part_lives: life data by part number. "
        "derating: a rule set. replace, extend: cells of a "
        "handbook's table. reconcile: compare with a handbook's table. table: publish for queries only."
    )
    page: int | None = Field(None, ge=1, description="The page of the PDF on which the table starts, from 1.")
    last_page: int | None = Field(None, ge=1, description="Its last page. By default it is followed to its end.")
    sheet: Text | None = Field(None, description="The sheet of a workbook. By default all are searched.")
    index: Annotated[int, Field(ge=1)] | Literal["all"] | None = Field(
        None, description="Which of the tables that have these columns, from 1, or `all`."
    )
    table: Text | None = Field(None, description="The handbook's table, such as `cis/5.3`; for `use: table`, an id.")
    title: Text | None = Field(None, description="The title of a table that the document adds.")
    columns: dict[str, Text] = Field(
        default_factory=dict,
        description="For each of our column keys, the printed heading, or `#3` for the third column. "
        "`row` names the column of row labels (by default the first), and `band` a column of bands.",
    )
    rows: dict[str, Text] = Field(
        default_factory=dict,
        description="For each of our row keys, the printed label. By default labels are matched to keys and labels.",
    )
    row: Text | None = Field(None, description="Our row key, where all the printed rows are bands of that one row.")
    cells: dict[str, Place] = Field(default_factory=dict, description="For single cells, `ROW/COLUMN` and its place.")
    where: dict[str, Text] = Field(
        default_factory=dict, description="Take only rows with this text under this heading."
    )
    unit: Text | None = Field(None, description="The printed unit, such as FIT, 1e-6/h, %/1000h or kh.")
    decimal: Literal[".", ","] | None = Field(None, description="The decimal mark, where the table leaves it in doubt.")
    basis: Literal["rated_load", "floor"] | None = Field(None, description="Overrides the document's basis.")
    reference_temperature: float | None = Field(None, ge=-100, le=300, description="°C at which the rates hold.")
    activation_energy: float | None = Field(None, ge=0, le=3, description="eV, for scaling the rates.")
    formulas: dict[str, Text] = Field(
        default_factory=dict,
        description="For a column key, a formula in x, the row's label, that its values must match as printed.",
    )
    errata: list[Erratum] = Field(default_factory=list, description="Misprints, and the values that replace them.")
    confirmed: list[Confirmation] = Field(default_factory=list, description="Values of a scan that you have checked.")

    @model_validator(mode="after")
    def _fits_its_use(self) -> Self:
        if self.use in ("replace", "extend", "reconcile", "table") and not self.table:
            raise ValueError(say("use: {use} needs the key table", use=self.use))
        if self.use in ("part_rates", "part_lives", "derating") and self.table:
            raise ValueError(say("the key {key} does not go with use: {use}", key="table", use=self.use))
        by_row = ("rows", "row", "cells") if self.use in ("part_rates", "part_lives") else ()
        for key in by_row + (("reference_temperature", "activation_energy") if self.use != "part_rates" else ()):
            if getattr(self, key) not in (None, {}):
                raise ValueError(say("the key {key} does not go with use: {use}", key=key, use=self.use))
        if not self.cells and not set(self.columns) - {"row", "band"}:
            raise ValueError(say("name the printed columns that hold the values, under the key columns"))
        if self.last_page and self.last_page < (self.page or 1):
            raise ValueError(say("last_page cannot come before page"))
        return self


class Manifest(_Strict):
    """A reference document: its file, and the uses of its tables."""

    title: Text | None = Field(None, description="The document's title. By default, the folder's name.")
    edition: Text | None = Field(None, description="Its edition or date. By default, the start of the file's checksum.")
    citation: str = Field("", description="How reports cite it.")
    file: Text | None = Field(None, description="The PDF, XLSX or CSV file. By default, the only one in the folder.")
    sha256: Text | None = Field(None, description="The file's checksum. If it is given, any other file is refused.")
    manifest: Text | None = Field(None, description="The name of a shipped manifest that supplies the other keys.")
    basis: Literal["rated_load", "floor"] | None = Field(
        None, description="Whether base rates hold at rated load or are floors. A line may not mix the two."
    )
    ocr: bool = Field(True, description="Whether to read scans with the OCR engine too, where it is installed.")
    tables: list[Binding] = Field(default_factory=list, description="The tables to read.")
