"""`relbase init`: starts a workspace."""

from pathlib import Path
from typing import Annotated

import typer

from models.messages import InputError
from pipelines.cli.printing import tell


def init(
    folder: Annotated[Path, typer.Argument(help="It may exist; no file in it is written over.", show_default=False)],
    example: Annotated[bool, typer.Option("--example", help="Fill it with the example portfolio.")] = False,
) -> None:
    """Start a workspace."""
    from pipelines.starter.workspace import start_workspace

    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, and a workspace is a folder", str(folder))
    kept = start_workspace(folder, example)
    if kept:
        tell(f"Kept as they were: {', '.join(kept[:5])}{' and more' if len(kept) > 5 else ''}.")
    first = (
        "" if example else f"Describe a device in {folder / 'devices'}/NAME/device.yaml, as its README shows. Then: "
    )
    tell(f"The workspace is in {folder}. {first or 'Next: '}relbase run {folder}")
