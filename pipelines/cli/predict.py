"""`relbase predict`: rates one BOM or device."""

from pathlib import Path
from typing import Annotated

import typer

from pipelines.cli.options import Environment, File, Json, Method, Quality, Strict, Temperature, WithWorkspace
from pipelines.cli.printing import FAILED, show_json, tell, tell_problems


def predict(
    file: File,
    method: Method = None,
    environment: Environment = None,
    temperature: Temperature = None,
    quality: Quality = None,
    joints: Annotated[str | None, typer.Option(help="estimate adds solder joints from the pin counts.")] = None,
    loads: Annotated[
        list[Path] | None, typer.Option(help="A load sheet, or a filled-in sheet; later ones win.")
    ] = None,
    sheet: Annotated[
        Path | None, typer.Option("--fill-in", help="Write the unrated lines and the assumptions to this CSV file.")
    ] = None,
    workspace: WithWorkspace = None,
    as_json: Json = False,
    strict: Strict = False,
) -> None:
    """Rate one BOM or device.yaml. It needs no workspace."""
    from models.assessment import assess
    from pipelines.cli.fill_in import write_sheets
    from pipelines.cli.result_json import as_object
    from pipelines.cli.result_text import show_result
    from pipelines.cli.subject import Subject

    subject = Subject(file, workspace, loads or ())
    device = subject.device(
        method=method, environment=environment, temperature=temperature, quality=quality, joints=joints
    )
    (result,) = assess([device], subject.library)
    written = write_sheets(result, sheet) if sheet else []
    if as_json:
        show_json(as_object(result))
    else:
        show_result(result)
    tell_problems(result.problems, most=40)
    for path in written:
        tell(f"Wrote {path}. Fill in what you know, and read it back with --loads, or with a module's key loads.")
    if not sheet and not as_json and (result.doubts or result.indices.unrated_lines):
        tell("To state what is missing or assumed, write a sheet to fill in with --fill-in FILE.csv.")
    if subject.refused or (strict and (not result.indices.complete or result.verdict in ("fail", "undetermined"))):
        raise typer.Exit(FAILED)
