"""The durability of a device: its limiting parts, and what its targets allow."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from models.batch import RatedLine
from models.device import Device
from models.durability.life import Constants
from models.durability.parts import PartLife, part_lives, usage
from models.handbook import Library
from models.indices import Indices, finite
from models.messages import say
from models.structure import PER_MILLION


@dataclass(frozen=True)
class Limit:
    """The least of a figure over the parts that have it. Unless all have it, the device's figure is at most this."""

    value: float
    #: The positions of the limiting lines among the device's lines.
    lines: tuple[int, ...]
    #: The share of the fitted electrical parts that have the figure.
    coverage: float


@dataclass(frozen=True)
class Targets:
    """Formulas 1 and 2 of the resource paper: V = −ln(target) = (1 − c)·Λ·Tр."""

    #: The requirement that sets V: `availability`, or `reliability` for a device that is not repaired.
    basis: str
    shortfall: float
    test_coverage: float
    #: The resource that the target allows at that coverage; None where the coverage is total.
    allowed_resource_hours: float | None
    #: The coverage that the required resource needs; None where none is required.
    needed_coverage: float | None


@dataclass(frozen=True)
class Durability:
    """A limit is None where no part has the data for it. Spare modules do not extend it: they wear alongside."""

    parts: list[PartLife]
    usage: float
    resource_hours: Limit | None
    data_sheet_resource_hours: Limit | None
    service_years: Limit | None
    storage_years: Limit | None
    mean_resource_hours: Limit | None
    max_resource_hours: Limit | None
    #: Formula 18: how long the constant-rate prediction holds.
    constant_rate_hours: Limit | None
    targets: Targets | None
    warnings: list[str]
    assumptions: list[str]

    @property
    def coverage(self) -> float:
        return self.resource_hours.coverage if self.resource_hours else 0.0


def durability(
    device: Device, lines: Sequence[RatedLine], result: Indices, library: Library, constants: Constants
) -> Durability:
    parts = part_lives(device, lines, library, constants)

    def least(figure: Callable[[PartLife], float | None]) -> Limit | None:
        values = {part.line: value for part in parts if (value := figure(part)) is not None}
        if not values:
            return None
        lowest, covered = min(values.values()), sum(lines[n].qty for n in values)
        return Limit(lowest, tuple(n for n in values if values[n] == lowest), covered / (result.parts or 1))

    horizon = least(lambda part: min(filter(None, (part.crossover_hours, part.max_standby_hours)), default=None))
    resource, promised = least(lambda part: part.resource_hours), least(lambda part: part.gamma_life_hours)
    assumptions = []
    if resource and device.usage is None:
        assumptions.append(say("{name} is not stated: {value} is assumed", name="usage", value=f"{usage(device):g}"))
    aims = targets(device, lines, result)
    if aims and device.test_coverage is None and not aims.test_coverage:
        assumptions.append(say("{name} is not stated: {value} is assumed", name="test_coverage", value="0"))
    return Durability(
        parts=parts,
        usage=usage(device),
        resource_hours=resource,
        data_sheet_resource_hours=promised,
        service_years=least(lambda part: part.service_years),
        storage_years=least(lambda part: part.storage_years),
        mean_resource_hours=least(lambda part: part.mean_resource_hours),
        max_resource_hours=least(lambda part: part.max_resource_hours),
        constant_rate_hours=horizon,
        targets=aims,
        warnings=_warnings(device, lines, result, horizon) + _beyond_data_sheet(device, resource, promised),
        assumptions=assumptions,
    )


def allowed_resource(target: float, rate_per_1e6h: float, coverage: float) -> float:
    """The resource in hours that an availability or P(t) target allows.

    >>> round(allowed_resource(0.975, 20, 0.5), 2)
    2531.78
    """
    uncovered = (1 - coverage) * rate_per_1e6h * PER_MILLION
    return -math.log(target) / uncovered if uncovered else math.inf


def needed_coverage(target: float, rate_per_1e6h: float, resource_hours: float) -> float:
    """The test coverage that a resource needs under such a target.

    >>> round(needed_coverage(0.975, 20, 50_000), 4)
    0.9747
    """
    return max(0.0, 1 - allowed_resource(target, rate_per_1e6h, 0.0) / resource_hours)


def targets(device: Device, lines: Sequence[RatedLine], result: Indices) -> Targets | None:
    order = ("reliability", "availability")
    if device.classification.get("repair") != "none":
        order = order[::-1]
    basis = next((name for name in order if name in device.requirements), None)
    if basis is None or not result.rate_per_1e6h:
        return None
    target, rate, coverage = device.requirements[basis], result.rate_per_1e6h, _coverage(device, lines, result)
    wanted = device.requirements.get("resource_hours")
    return Targets(
        basis=basis,
        shortfall=-math.log(target),
        test_coverage=coverage,
        allowed_resource_hours=finite(allowed_resource(target, rate, coverage)),
        needed_coverage=needed_coverage(target, rate, wanted) if wanted else None,
    )


def _coverage(device: Device, lines: Sequence[RatedLine], result: Indices) -> float:
    """The device's test coverage, with the operating phases that state their own weighed by their part of Λ."""
    general = device.test_coverage or 0.0
    beyond = math.fsum(
        (rating.phase.test_coverage - general) * rating.phase.share * rating.rate * line.qty
        for line in lines
        for rating in line.ratings
        if rating.phase.test_coverage is not None and rating.rate and line.rate
    )
    return general + beyond / result.rate_per_1e6h


def _warnings(device: Device, lines: Sequence[RatedLine], result: Indices, horizon: Limit | None) -> list[str]:
    if horizon is None:
        return []
    about = {"horizon": horizon.value, "part": lines[horizon.lines[0]].line.label}
    said = []
    if device.mission_hours * device.operating_share > horizon.value:
        text = say("the mission runs past Tλ = {horizon:.0f} h, where {part} begins to wear out: P(t) is too high")
        said.append(text.format(**about))
    if result.mtbf_hours and result.mtbf_hours > horizon.value:
        text = say(
            "the MTBF is longer than Tλ = {horizon:.0f} h, where {part} begins to wear out: "
            "it gives the rate until then, and is no lifetime"
        )
        said.append(text.format(**about))
    return said


def _beyond_data_sheet(device: Device, resource: Limit | None, promised: Limit | None) -> list[str]:
    wanted = device.requirements.get("resource_hours")
    if not (wanted and resource and promised and promised.value < wanted <= resource.value):
        return []
    text = say(
        "the required resource is met by formula 7, but is past the {hours:.0f} h that a data sheet promises",
        hours=promised.value,
    )
    return [text]
