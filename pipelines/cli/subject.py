"""Reads the one device that a command is about, with or without a workspace."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from models.device import Device
from models.messages import InputError
from pipelines.cli.printing import tell, tell_problems
from sources.devices import Context, load_bom_as_device, load_device
from sources.devices.spec import Conditions
from sources.handbooks import shipped_library
from sources.workspace import DEVICE, Workspace
from sources.yaml_files import explain

if TYPE_CHECKING:
    from pipelines.refresh.references import Accepted


class Subject:
    def __init__(self, file: Path, folder: Path | None, loads: Sequence[Path] = ()) -> None:
        self.workspace = Workspace.at(folder) if folder else None
        self.accepted: Accepted | None = None
        self.context = Context(shipped_library())
        if self.workspace:
            from pipelines.refresh.devices import context_of
            from pipelines.refresh.references import references_of

            self.accepted = references_of(self.workspace)
            tell_problems(problem for problems in self.accepted.refused.values() for problem in problems)
            self.context = context_of(self.workspace, self.workspace.settings(), self.accepted.library)
            tell_problems(self.context.catalog.problems if self.context.catalog else ())
            if not os.path.exists(file) and str(file) in self.workspace.devices():  # noqa: PTH110 (raises on long names)
                file = self.workspace.device_file(str(file))
            if not file.resolve().is_relative_to(self.workspace.root.resolve()):
                self.context.root = None
        self.file = file / DEVICE if os.path.isdir(file) else file  # noqa: PTH112 (raises on long names)
        if not self.workspace and (around := Workspace.around(self.file)):
            tell(f"warning: the references, overrides, parts.csv and defaults of {around.root} apply only with -w")
        self.library = self.context.library
        self.context.loads = loads

    @property
    def refused(self) -> bool:
        """Whether a document or the overrides of the workspace could not be applied."""
        return bool(self.accepted and self.accepted.refused)

    def device(self, **forced: Any) -> Device:
        """With settings from the command line in place of the file's."""
        try:
            self.context.forced = Conditions(**forced)
        except ValidationError as error:
            detail = error.errors()[0]
            raise InputError(explain(detail, Conditions), f"--{detail['loc'][0]}") from None
        load = load_device if self.file.suffix.lower() in (".yaml", ".yml") else load_bom_as_device
        return load(self.file, self.context)
