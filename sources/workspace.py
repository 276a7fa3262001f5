"""A workspace: the folder of devices, references and settings that a team keeps."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from models.messages import InputError, Problem, say
from sources.devices.spec import Defaults, Strict
from sources.yaml_files import load_model

SETTINGS, DEVICE, CATALOG, OVERRIDES = "relbase.yaml", "device.yaml", "parts.csv", "overrides.csv"

#: Names the workspace to the Dagster definitions.
VARIABLE = "RELBASE_WORKSPACE"

Format = Literal["html", "pdf", "xlsx"]


class Cluster(Strict):
    """A Dask cluster over which batches of devices are spread."""

    scheduler: str | None = Field(None, description="The address of a running scheduler, such as tcp://host:8786.")
    workers: int | None = Field(None, ge=1, le=256, description="Or the size of a cluster to start on this machine.")

    @model_validator(mode="after")
    def _one_of(self) -> Self:
        if bool(self.scheduler) == bool(self.workers):
            raise ValueError(say("give either scheduler or workers"))
        return self


class Settings(Defaults):
    """Settings of a relbase workspace. Defaults for devices may stand at the top, or under `defaults`."""

    defaults: Defaults | None = Field(None, description="What holds for every device that does not say otherwise.")
    language: Literal["en", "ru"] = Field("en", description="Of the reports.")
    formats: list[Format] = Field(["html"], description="Of each device's report. HTML is always written.")
    schedule: str = Field("0 2 * * *", description="When `relbase ui` recomputes the portfolio, as a cron line.")
    timezone: str = Field("UTC", description="Of the schedule, such as Europe/Minsk.")
    watch_seconds: int = Field(10, ge=1, description="How often `relbase ui` looks for changed files.")
    processes: int | None = Field(None, ge=1, le=256, description="For a large run; by default the cores, up to 4.")
    dask: Cluster | None = None

    @field_validator("schedule")
    @classmethod
    def _five_fields(cls, line: str) -> str:
        if len(line.split()) != 5 and not line.startswith("@"):
            raise ValueError(say("{line} is no cron line, which has five fields, such as 0 2 * * *", line=line))
        return line

    @property
    def device_defaults(self) -> Defaults:
        stated: dict[str, Any] = {}
        for holder in filter(None, (self, self.defaults)):
            stated |= {name: value for name in Defaults.model_fields if (value := getattr(holder, name)) is not None}
        return Defaults(**stated)


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def at(cls, folder: Path) -> "Workspace":
        workspace = cls(folder)
        if not folder.is_dir():
            raise InputError(f"there is no such folder; start a workspace with: relbase init {folder}", str(folder))
        if not any((folder / name).exists() for name in ("devices", "references", SETTINGS, workspace.warehouse.name)):
            text = f"this is no workspace, since it has no devices folder; start one with: relbase init {folder}"
            raise InputError(text, str(folder))
        return workspace

    @classmethod
    def around(cls, file: Path) -> "Workspace | None":
        """The workspace among whose devices a file lies, if it holds anything that could change a result."""
        for folder in file.absolute().parents:
            workspace = cls(folder.parent)
            if folder.name == "devices" and (
                workspace.references()
                or any((workspace.root / name).exists() for name in (CATALOG, OVERRIDES, SETTINGS))
            ):
                return workspace
        return None

    @property
    def warehouse(self) -> Path:
        return self.root / "relbase.duckdb"

    @property
    def reports(self) -> Path:
        return self.root / "reports"

    @property
    def state(self) -> Path:
        """relbase's own working files: the lock, the staged copies and Dagster's state."""
        return self.root / ".relbase"

    def settings(self) -> Settings:
        path = self.root / SETTINGS
        return load_model(path, Settings, SETTINGS) if path.exists() else Settings()

    def device_file(self, name: str) -> Path:
        return self.root / "devices" / name / DEVICE

    def devices(self) -> list[str]:
        return [folder.name for folder in self._folders("devices") if (folder / DEVICE).exists()]

    def references(self) -> list[Path]:
        return [folder for folder in self._folders("references") if any(folder.glob("[!.]*"))]

    def strays(self) -> list[Problem]:
        """Files that look meant for relbase but lie where it does not read them."""
        found = [
            Problem(say("the folder has no device.yaml, so it is not a device"), "warning", f"devices/{folder.name}")
            for folder in self._folders("devices")
            if not (folder / DEVICE).exists() and any(folder.glob("[!.]*"))
        ]
        for path in sorted((self.root / "references").glob("[!.]*")):
            if path.is_file() and path.suffix.lower() in (".pdf", ".xlsx", ".csv", ".yaml"):
                text = say("a reference document needs a folder of its own")
                found.append(Problem(text, "warning", _legible(f"references/{path.name}")))
        for path in sorted((*self.root.glob("devices/*"), *self.root.glob("references/*"))):
            if _legible(path.name) != path.name:
                text = say("the name is not in UTF-8, so the folder is not read; rename it")
                found.append(Problem(text, "error", _legible(f"{path.parent.name}/{path.name}")))
        return found

    def own(self, path: Path) -> Path:
        """A path that relbase is about to write under. A link may not lead it out of the workspace."""
        if not path.resolve().is_relative_to(self.root.resolve()):
            text = "this is a link that leads out of the workspace, and relbase writes only inside; remove the link"
            raise InputError(text, str(path))
        return path

    def _folders(self, name: str) -> list[Path]:
        found = (self.root / name).glob("[!.]*")
        return sorted(path for path in found if path.is_dir() and _legible(path.name) == path.name)


def _legible(name: str) -> str:
    """An archive from Windows can leave names that are not UTF-8, which no report or database can hold."""
    return name.encode(errors="replace").decode()
