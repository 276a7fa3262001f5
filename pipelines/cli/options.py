"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from pipelines.cli.printing import Format

File = Annotated[
    Path, typer.Argument(help="A BOM or a device.yaml; with -w, also a device's name.", show_default=False)
]
Folder = Annotated[Path, typer.Argument(help="The workspace.")]
InWorkspace = Annotated[Path, typer.Option("--workspace", "-w", help="The workspace.")]
WithWorkspace = Annotated[
    Path | None,
    typer.Option("--workspace", "-w", help="Apply this workspace's references, overrides, parts and defaults."),
]
Method = Annotated[str | None, typer.Option(help="cis, foreign, mil217f, mil217f-count, railway, estimate or auto.")]
Environment = Annotated[str | None, typer.Option(help="Such as ground_fixed or GF.")]
Temperature = Annotated[float | None, typer.Option(help="Of the air at the parts, in °C.")]
Quality = Annotated[str | None, typer.Option(help="An acceptance level, commercial, or a handbook's own level.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 on an unmet requirement or an incomplete result.")]
OutputFormat = Annotated[Format, typer.Option("--format")]
HERE = Path()
