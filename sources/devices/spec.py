"""What `device.yaml` may hold. The descriptions here are also those of its JSON Schema."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from models.messages import say
from sources.yaml_files import as_text

MAX_COUNT = 100_000
#: Of members that stand in for each other; the exact sum takes time in proportion to its square.
MAX_MEMBERS = 200
MAX_TRIALS = 50_000_000
#: A mission and a γ for devices that state none.
MISSION_HOURS, GAMMA = 8760.0, 95.0
COLDEST, HOTTEST = -100, 300


def _no_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError(say("a number is wanted here"))
    return value


Text = Annotated[str, BeforeValidator(as_text, json_schema_input_type=str | float)]
Real = Annotated[float, BeforeValidator(_no_boolean)]
Positive = Annotated[Real, Field(gt=0, le=1e15)]
Share = Annotated[Real, Field(ge=0, le=1)]
Probability = Annotated[Real, Field(gt=0, lt=1)]
Count = Annotated[int, Field(ge=1, le=MAX_COUNT), BeforeValidator(_no_boolean)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class TemperatureSpec(Strict):
    """A part's air temperature is ambient + solar + the hot zone's or the inside air's overheat, all in °C."""

    ambient: Real = Field(description="The top working temperature.")
    solar: Real = Field(0, ge=0, description="Heating by the sun.")
    hot_zone: Real | None = Field(
        None,
        ge=0,
        description="Overheat at ICs, semiconductors and resistors of 1 W or more; by default that of the air.",
    )
    air: Real = Field(0, ge=0, description="Overheat of the inside air, at all other parts.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for found in (self.ambient, self.ambient + self.solar + max(self.hot_zone or 0, self.air)):
            if not COLDEST <= found <= HOTTEST:
                text = say("a temperature of {found:g} °C is impossible: it must lie from {least} to {most} °C")
                raise ValueError(text.format(found=found, least=COLDEST, most=HOTTEST))
        return self


def _terms(value: Any) -> Any:
    return value if isinstance(value, dict | TemperatureSpec) else {"ambient": value}


TemperatureField = Annotated[TemperatureSpec, BeforeValidator(_terms, json_schema_input_type=float | TemperatureSpec)]


class Conditions(Strict):
    """Settings that pass down: from the workspace to a device, to its modules and to their lines."""

    method: Text | None = Field(None, description="cis, foreign, mil217f, mil217f-count, railway, estimate or auto.")
    environment: Text | None = Field(None, description="A key of the textbook's table 5.21, or a MIL-HDBK-217F code.")
    quality: Text | None = Field(None, description="An acceptance level, commercial, or a handbook's own level.")
    temperature: TemperatureField | None = Field(
        None, description="The air at the parts, in °C: one number or four terms."
    )
    equipment_group: Text | None = Field(None, description="A group of ГОСТ РВ 20.39.304, such as 1.3 or 4.1_launch.")
    restoration_hours: Positive | None = Field(
        None, description="Mean time to restore the device after a failure here."
    )
    joints: Literal["estimate", "none"] | None = Field(
        None, description="estimate adds solder joints and plated holes from the parts' pin counts."
    )


class Contents(Conditions):
    """What a device or a module is made of."""

    bom: Text | None = Field(None, description="The parts list, relative to this file.")
    modules: list["ModuleSpec"] = Field([], description="The modules inside.")
    need_members: Count | None = Field(
        None, description="How many of the modules inside must work, where they stand in for each other."
    )
    columns: dict[str, Text] | None = Field(None, description="The BOM's header for each of relbase's columns.")
    sheet: Text | None = Field(None, description="The one sheet of a workbook to read.")
    encoding: Text | None = Field(None, description="The BOM's encoding, where the guess is wrong.")
    loads: list[Text] | Text = Field([], description="Load sheets keyed by designator; later ones win.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.bom and not self.modules:
            raise ValueError(say("a bom or some modules are needed here"))
        if not self.bom and (self.columns or self.sheet or self.encoding or self.loads):
            raise ValueError(say("columns, sheet, encoding and loads belong beside the bom that they describe"))
        names = [module.title for module in self.modules]
        if len(set(names)) < len(names):
            twice = next(name for name in names if names.count(name) > 1)
            raise ValueError(say("two modules are named {name}", name=twice))
        members = sum(module.count if module.need in (None, module.count) else 1 for module in self.modules)
        if self.need_members and self.need_members > members:
            text = say("need_members is {need}, but there are only {members}", need=self.need_members, members=members)
            raise ValueError(text)
        if self.need_members and members > MAX_MEMBERS:
            raise ValueError(say("need_members takes at most {limit} members", limit=MAX_MEMBERS))
        return self


class ModuleSpec(Contents):
    name: Text | None = Field(None, description="By default the BOM's file name.")
    count: Count = Field(1, description="Equal copies of the module.")
    need: Count | None = Field(None, description="How many of the copies must work; by default all.")

    @property
    def title(self) -> str:
        return self.name or self.bom or "modules"

    @field_validator("need")
    @classmethod
    def _within_count(cls, need: int | None, info: Any) -> int | None:
        if need and need > info.data.get("count", need):
            raise ValueError(
                say("need is {need}, which is more than the count of {count}", need=need, count=info.data["count"])
            )
        return need


class Requirements(Strict):
    """Each is judged against the result of the same name."""

    mtbf_hours: Positive | None = Field(None, description="Least MTBF of all parts.")
    mean_life_hours: Positive | None = Field(None, description="Least mean life, counting redundancy.")
    reliability: Probability | None = Field(None, description="Least P(t) over the mission.")
    gamma_hours: Positive | None = Field(None, description="Least γ-percent time to failure.")
    availability: Probability | None = Field(None, description="Least availability.")
    restoration_hours: Positive | None = Field(None, description="Greatest mean restoration time.")
    resource_hours: Positive | None = Field(None, description="Least γ-percent resource.")
    service_years: Positive | None = Field(None, description="Least service life.")
    storage_years: Positive | None = Field(None, description="Least storage life.")


class PhaseSpec(Strict):
    name: Text
    share: Annotated[Real, Field(gt=0, le=1)] = Field(description="Of the mission's time; the shares sum to 1.")
    environment: Text | None = Field(None, description="In place of the device's.")
    temperature: TemperatureField | None = Field(None, description="In place of the device's.")
    test_coverage: Share | None = Field(None, description="In place of the device's.")
    storage: bool = Field(False, description="The device is off. Either storage key implies it.")
    storage_rate_per_1e6h: Real | None = Field(None, ge=0, description="The whole device's rate in storage.")
    storage_factor: Real | None = Field(None, ge=0, description="The storage rate as a fraction of the operating rate.")

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = [value for value in (self.storage_rate_per_1e6h, self.storage_factor) if value is not None]
        if len(given) > 1:
            raise ValueError(say("state storage_rate_per_1e6h or storage_factor, not both"))
        self.storage = self.storage or bool(given)
        if self.storage and (self.environment or self.temperature or self.test_coverage is not None):
            raise ValueError(
                say("a storage phase has a stated rate, so it takes no environment, temperature or test_coverage")
            )
        return self


class Classification(Strict):
    """Decides which indices the report recommends."""

    repair: Literal["none", "interchangeable", "own_parts"] = Field(description="Whether and with which parts.")
    purpose: Literal["special", "general"] | None = None
    use: Literal["continuous", "cyclic", "single"] | None = None
    limit_state: Literal["catastrophic", "ordinary"] | None = Field(None, description="What reaching it can cause.")
    degradation: Literal["wear", "ageing", "both"] | None = Field(None, description="What brings it about.")

    @model_validator(mode="after")
    def _in_pairs(self) -> Self:
        if bool(self.purpose) != bool(self.use) or bool(self.limit_state) != bool(self.degradation):
            raise ValueError(say("purpose goes with use, and limit_state with degradation"))
        return self


class SimulationSpec(Strict):
    trials: int = Field(100_000, ge=100, le=MAX_TRIALS)
    seed: int = Field(0, ge=0)
    exponential: bool = Field(False, description="Ignore the life data.")
    confidence: Real = Field(95, ge=50, lt=100, description="Of the intervals, in percent.")


def _asked(value: Any) -> Any:
    return {} if value is True else None if value is False else value


class Mission(Strict):
    """Settings of a device as a whole, for which a workspace may give defaults."""

    mission_hours: Positive | None = Field(None, description="The t of P(t); by default 8760.")
    gamma: Real | None = Field(None, gt=1, lt=100, description="γ of Tγ, in percent; by default 95.")
    usage: Real | None = Field(None, gt=0, le=1, description="The share of calendar time in use.")
    test_coverage: Share | None = Field(None, description="The share of failures that testing finds.")
    derating: Text | None = Field(None, description="The set of derating rules to check the loads against.")


class Defaults(Conditions, Mission):
    """What holds for every device that does not say otherwise."""


class DeviceSpec(Contents, Mission):
    """A device, for relbase."""

    name: Text | None = Field(None, description="The report's title; by default the folder's name.")
    description: Text = ""
    requirements: Requirements | None = None
    phases: list[PhaseSpec] = Field([], max_length=50, description="The mission profile.")
    restoration_within_hours: Positive | None = Field(None, description="The τ of the probability of restoration.")
    classification: Classification | None = None
    simulate: Annotated[
        SimulationSpec | None, BeforeValidator(_asked, json_schema_input_type=bool | SimulationSpec)
    ] = Field(None, description="Simulate the device's life in each run.")

    @field_validator("phases")
    @classmethod
    def _whole_mission(cls, phases: list[PhaseSpec]) -> list[PhaseSpec]:
        total = math.fsum(phase.share for phase in phases)
        if phases and abs(total - 1) > 1e-6:
            raise ValueError(say("the shares of the phases sum to {total:g}, not to 1", total=total))
        if phases and all(phase.storage for phase in phases):
            raise ValueError(say("at least one phase must be in operation"))
        if len({phase.name for phase in phases}) < len(phases):
            raise ValueError(say("two phases have the same name"))
        return phases
