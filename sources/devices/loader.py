"""Builds a `Device` from its files, passing the settings down to each line."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from models.derating import rule_sets
from models.device import FROM_DEVICE, FROM_MODULE, Device, Module, Phase, Temperature, Trials
from models.durability.parts import with_listed_lives
from models.handbook import Library
from models.line import Line
from models.messages import InputError, Problem, say
from models.selection import AUTO, lacks
from sources.bom import Catalog, read_bom, read_loads
from sources.devices.joints import estimated_joints, lists_joints
from sources.devices.settings import WORDS, Spellings, environment_of_group
from sources.devices.spec import (
    GAMMA,
    MISSION_HOURS,
    Conditions,
    Contents,
    Defaults,
    DeviceSpec,
    Mission,
    ModuleSpec,
    PhaseSpec,
    TemperatureSpec,
)
from sources.files import digest_of
from sources.yaml_files import KeyPath, YamlFile, load_located

MAX_NESTING = 20
MAX_MODULES = 5000
MAX_LINES = 500_000
MAX_COPIES = 10**9


@dataclass
class Context:
    """What devices are read against."""

    library: Library
    #: Files are named relative to this folder in messages; without it, as they were given.
    root: Path | None = None
    defaults: Defaults = field(default_factory=Defaults)
    catalog: Catalog | None = None
    #: Settings from the command line, which take the place of the device's and its modules'.
    forced: Conditions = field(default_factory=Conditions)
    #: Load sheets from the command line, for a device of one BOM.
    loads: Sequence[Path] = ()

    @cached_property
    def spellings(self) -> Spellings:
        return Spellings(self.library)

    def name(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root) if self.root else os.path.normpath(path)).as_posix()


@dataclass(frozen=True)
class _Setting:
    """A value that lines inherit, and where it was stated: a key of the device's file, or else a named place."""

    value: Any
    origin: str
    key: KeyPath | None = None
    elsewhere: str | None = None


def load_device(path: Path, context: Context) -> Device:
    """Read a `device.yaml`. Raises InputError where the device cannot be rated at all."""
    name, digest = context.name(path), digest_of(path)
    spec, file = load_located(path, DeviceSpec, name)
    device = _Loader(context, file, path.parent).device(spec, path.absolute().parent.name)
    device.files = {name: digest, **device.files}
    return device


def load_bom_as_device(path: Path, context: Context) -> Device:
    """A lone BOM, as a device of one module."""
    spec = DeviceSpec(modules=[ModuleSpec(name=path.stem, bom=path.name)])
    return _Loader(context, YamlFile(context.name(path), None), path.parent).device(spec, path.stem)


class _Loader:
    def __init__(self, context: Context, file: YamlFile, folder: Path) -> None:
        self._context, self._file, self._folder = context, file, folder
        self._files: dict[str, str] = {}
        self._problems: list[Problem] = []
        self._assumptions: list[str] = []
        self._phase_settings: list[tuple[str, _Setting]] = []
        self._modules = self._lines = self._boms = 0

    def device(self, spec: DeviceSpec, identity: str) -> Device:
        context = self._context
        phases = tuple(self._phase(phase, ("phases", n)) for n, phase in enumerate(spec.phases)) or (Phase(),)
        settings = self._inherit({}, context.defaults, FROM_DEVICE, None, "relbase.yaml")
        settings = self._inherit(settings, spec, FROM_DEVICE, ())
        root = self._module(spec, Module("", ""), settings, (), 1)
        if context.loads and self._boms > 1:
            raise InputError(
                say("this device has several BOMs: name each load sheet under its module's loads"), "--loads"
            )
        with_listed_lives([line for module, _ in root.walk() for line in module.lines], context.library)

        mission = {name: getattr(spec, name) for name in Mission.model_fields}
        mission = {name: getattr(context.defaults, name) if value is None else value for name, value in mission.items()}
        for name, default, unit in (("mission_hours", MISSION_HOURS, "h"), ("gamma", GAMMA, "%")):
            if mission[name] is None:
                mission[name] = default
                text = say("{name} is not stated: {value} is assumed", name=name, value=f"{default:g} {unit}")
                self._assumptions.append(text)
        if mission["derating"] and mission["derating"] not in (known := rule_sets(context.library)):
            text = say(
                "there is no derating rule set {name}; use one of: {names}",
                name=mission["derating"],
                names=", ".join(known),
            )
            raise self._error(_Setting(None, "", ("derating",) if spec.derating else None, "relbase.yaml"), text)
        return Device(
            id=identity,
            name=spec.name or identity,
            root=root,
            description=spec.description,
            file=self._file.name,
            settings={
                name: str(setting.value) for name, setting in settings.items() if name in (*WORDS, "temperature")
            },
            requirements=spec.requirements.model_dump(exclude_none=True) if spec.requirements else {},
            phases=phases,
            restoration_within_hours=spec.restoration_within_hours,
            classification=spec.classification.model_dump(exclude_none=True) if spec.classification else {},
            simulate=Trials(**spec.simulate.model_dump()) if spec.simulate else None,
            assumptions=list(dict.fromkeys(self._assumptions)),
            problems=list(dict.fromkeys(self._problems)),
            files=self._files,
            **mission,
        )

    def _error(self, setting: _Setting, message: str) -> InputError:
        return InputError(message, setting.elsewhere) if setting.key is None else self._file.error(setting.key, message)

    def _checked(self, name: str, setting: _Setting) -> _Setting:
        value = setting.value
        if isinstance(value, TemperatureSpec):
            hot_zone = value.air if value.hot_zone is None else value.hot_zone
            value = Temperature(value.ambient, value.solar, hot_zone, value.air)
        elif name in WORDS:
            try:
                value = self._context.spellings.spell(name, value)
            except ValueError as error:
                raise self._error(setting, str(error)) from None
        return _Setting(value, setting.origin, setting.key, setting.elsewhere)

    def _inherit(
        self,
        outer: dict[str, _Setting],
        own: Conditions,
        origin: str,
        key: KeyPath | None,
        elsewhere: str | None = None,
    ) -> dict[str, _Setting]:
        """The outer settings, with those that `own` states and then those of the command line laid over them."""
        stated = {}
        for name in Conditions.model_fields:
            if (value := getattr(self._context.forced, name)) is not None:
                stated[name] = _Setting(value, say("command line"), None, f"--{name}")
            elif (value := getattr(own, name)) is not None:
                stated[name] = _Setting(value, origin, None if key is None else (*key, name), elsewhere)
        if "environment" in stated and self._context.spellings.is_group(stated["environment"].value):
            stated["equipment_group"] = stated.pop("environment")
        stated = {name: self._checked(name, setting) for name, setting in stated.items()}
        if "equipment_group" in stated and "environment" not in stated:
            group = stated["equipment_group"]
            stated["environment"] = _Setting(
                environment_of_group(group.value), group.origin, group.key, group.elsewhere
            )
            text = say("the environment follows from equipment group {group}", group=group.value)
            self._assumptions.append(text)
        elif "environment" in stated and "equipment_group" not in stated:
            outer = {name: setting for name, setting in outer.items() if name != "equipment_group"}
        return outer | stated

    def _phase(self, spec: PhaseSpec, key: KeyPath) -> Phase:
        stated = {}
        for name in ("environment", "temperature"):
            if getattr(spec, name) is not None:
                setting = self._checked(name, _Setting(getattr(spec, name), FROM_DEVICE, (*key, name)))
                self._phase_settings.append((name, setting))
                stated[name] = setting.value
        return Phase(
            name=spec.name,
            share=spec.share,
            storage=spec.storage,
            storage_rate=spec.storage_rate_per_1e6h,
            storage_factor=spec.storage_factor,
            test_coverage=spec.test_coverage,
            **stated,
        )

    def _module(
        self, spec: Contents, module: Module, settings: dict[str, _Setting], key: KeyPath, copies: int
    ) -> Module:
        self._modules += 1
        if len(key) > 2 * MAX_NESTING:
            raise self._file.error(key[:2], say("modules nest deeper than the limit of {limit}", limit=MAX_NESTING))
        if self._modules > MAX_MODULES or copies > MAX_COPIES:
            text = say(
                "a device may have {modules} modules and {copies} copies of one", modules=MAX_MODULES, copies=MAX_COPIES
            )
            raise self._file.error(key, text)
        module.need_members = spec.need_members
        if spec.bom:
            self._check_environment(settings)
            module.lines = self._bom(spec, spec.bom, settings, key)
        for n, inner in enumerate(spec.modules):
            place = (*key, "modules", n)
            path = "/".join(filter(None, (module.path, inner.title.replace("/", "∕"))))
            child = Module(inner.title, path, inner.count, inner.need or inner.count)
            own = self._inherit(settings, inner, FROM_MODULE, place)
            module.modules.append(self._module(inner, child, own, place, copies * inner.count))
            if inner.need and inner.count == 1 and len(inner.modules) > 1 and not inner.need_members:
                text = say(
                    "need counts copies of the module, so its modules are in series; need_members makes them spares"
                )
                found = self._file.problem((*place, "need"), text)
                self._problems.append(Problem(text, "warning", found.file, found.row, found.column))
        return module

    def _check_environment(self, settings: dict[str, _Setting]) -> None:
        """A method that was asked for by name must have the environment. Under `auto`, lines fall back instead."""
        method = settings["method"].value if "method" in settings else AUTO
        environments = [setting for name, setting in self._phase_settings if name == "environment"]
        if "environment" in settings and "equipment_group" not in settings:
            environments.append(settings["environment"])
        for setting in environments if method != AUTO else ():
            if not self._context.library.methods[method].covers(setting.value):
                raise self._error(setting, lacks(self._context.library, method, setting.value))
        for name, _ in self._phase_settings:
            if name in settings and settings[name].origin != FROM_DEVICE:
                text = say("the phases leave {name} as it is where a module or the command line sets it", name=name)
                self._assumptions.append(text)

    def _open(self, name: str, key: KeyPath) -> tuple[Path, str]:
        path = self._folder / name.replace("\\", "/")
        shown = self._context.name(path)
        if self._file.root is not None and not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on long names)
            raise self._file.error(key, say("there is no file {name}", name=shown))
        self._files.setdefault(shown, digest_of(path))
        return path, shown

    def _bom(self, spec: Contents, name: str, settings: dict[str, _Setting], key: KeyPath) -> list[Line]:
        context = self._context
        named = [spec.loads] if isinstance(spec.loads, str) else spec.loads
        sheets = [
            *(self._open(sheet, (*key, "loads")) for sheet in named),
            *((path, str(path)) for path in context.loads),
        ]
        path, shown = self._open(name, (*key, "bom"))
        bom = read_bom(
            path,
            name=shown,
            columns=spec.columns,
            sheet=spec.sheet,
            encoding=spec.encoding,
            loads=[read_loads(sheet, name=title) for sheet, title in sheets],
            catalog=context.catalog,
        )
        self._boms, self._lines = self._boms + 1, self._lines + len(bom.lines)
        if self._lines > MAX_LINES:
            raise self._file.error((*key, "bom"), say("the device has more than {limit} lines", limit=MAX_LINES))
        self._problems += bom.problems
        lines = bom.lines
        if "joints" in settings and settings["joints"].value == "estimate":
            if lists_joints(lines):
                text = say("the list has joints or a board of its own, so none are estimated")
                self._problems.append(Problem(text, "warning", shown))
            else:
                lines = lines + estimated_joints(lines, context.library.vocabulary)
        elif not lists_joints(lines):
            text = say("solder joints and the board are not counted; joints: estimate on the module adds them")
            self._problems.append(Problem(text, "info", shown))
        self._hand_down(lines, settings)
        return lines

    def _hand_down(self, lines: list[Line], settings: dict[str, _Setting]) -> None:
        vocabulary, heat = self._context.library.vocabulary, settings.get("temperature")
        plain = {name: setting for name, setting in settings.items() if name not in ("temperature", "joints")}
        values = {name: setting.value for name, setting in plain.items()}
        origins = {name: setting.origin for name, setting in plain.items()}
        for line in lines:
            if not line.attributes.keys().isdisjoint(WORDS):
                self._spell_own(line)
            own_environment = "environment" in line.attributes and "equipment_group" not in line.attributes
            line.attributes, line.origins = values | line.attributes, origins | line.origins
            if own_environment:
                line.attributes.pop("equipment_group", None)
            if heat and "temperature" not in line.attributes:
                line.attributes["temperature"], line.origins["temperature"] = (
                    heat.value.at(line, vocabulary),
                    heat.origin,
                )

    def _spell_own(self, line: Line) -> None:
        for name in WORDS:
            if name in line.attributes:
                try:
                    line.attributes[name] = self._context.spellings.spell(name, str(line.attributes[name]))
                except ValueError as error:
                    del line.attributes[name]
                    line.problems.append(Problem(str(error), "error", line.file, line.row, name, line.sheet))
