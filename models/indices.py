"""The failure-free indices of a device and its modules, and its maintainability."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from models.batch import RatedLine
from models.device import Device
from models.structure import PER_MILLION, Structure

FIT_PER_RATE = 1000


def finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


@dataclass(frozen=True)
class Indices:
    """Where the result is not complete, the rate is a lower bound, and the times and P(t) are upper bounds.

    They are None where no part has a rate.
    """

    #: Λ of all parts, spare or not, with its inverse: the demand for repair.
    rate_per_1e6h: float
    fit: float
    mtbf_hours: float | None
    #: These three count redundancy.
    mean_life_hours: float | None
    reliability: float | None
    gamma_hours: float | None
    complete: bool
    redundant: bool
    #: Fitted electrical parts, and those of them that have a rate.
    parts: int
    rated_parts: int
    unrated_lines: int
    #: The shares of Λ from lines that read a restored or assumed coefficient, and from lines with an assumption.
    unseen_share: float
    assumed_share: float


@dataclass(frozen=True)
class ModuleResult:
    path: str
    count: int
    need: int
    need_members: int | None
    #: Its copies in the whole device.
    copies: int
    #: Of one copy with all that is nested in it, and of all the copies.
    copy_rate: float
    rate: float
    #: Over the mission, of the `count` copies as a group.
    reliability: float
    complete: bool


@dataclass(frozen=True)
class Maintainability:
    """The textbook's formulas 4.3 and 2.8, and its table 7.2. Availability takes every part's failure as an outage."""

    #: Tв, over the lines that have a restoration time, and the share of Λ that those lines make.
    restoration_hours: float
    coverage: float
    availability: float
    operational_availability: float
    #: v(τ), the probability of restoration within `within_hours`.
    within_hours: float | None
    restoration_probability: float | None


def structure_of(device: Device, lines: Iterable[RatedLine]) -> Structure:
    rates: dict[str, list[float]] = {}
    for line in lines:
        if line.part_rate is not None:
            rates.setdefault(line.module, []).append(line.part_rate * line.line.qty)
    return Structure(device.root, {path: math.fsum(values) for path, values in rates.items()})


def indices(device: Device, lines: Sequence[RatedLine], structure: Structure) -> Indices:
    """Formulas 7.1 to 7.3 and 4.5 to 4.8."""
    total = structure.total_rate
    rated = [(line, rate) for line in lines if (rate := line.rate) is not None]
    unrated = [line for line in lines if line.unrated]
    unseen = math.fsum(rate for line, rate in rated if any(r.derivation.rests_on_unseen for r in line.ratings))
    assumed = math.fsum(rate for line, rate in rated if line.assumptions)
    rated_parts = sum(line.qty for line, _ in rated)
    return Indices(
        rate_per_1e6h=total,
        fit=total * FIT_PER_RATE,
        mtbf_hours=1 / (total * PER_MILLION) if total else None,
        mean_life_hours=finite(structure.mean_life),
        reliability=float(structure.reliability(device.mission_hours)) if rated else None,
        gamma_hours=finite(structure.gamma_life(device.gamma)),
        complete=bool(rated) and not unrated and not any(problem.severity == "error" for problem in device.problems),
        redundant=device.root.redundant,
        parts=rated_parts + sum(line.qty for line in unrated),
        rated_parts=rated_parts,
        unrated_lines=len(unrated),
        unseen_share=min(unseen / total, 1.0) if total else 0.0,
        assumed_share=min(assumed / total, 1.0) if total else 0.0,
    )


def module_results(device: Device, lines: Sequence[RatedLine], structure: Structure) -> list[ModuleResult]:
    """Every module, each before those nested in it."""
    incomplete = {line.module for line in lines if line.unrated}
    results = []
    for module, copies in device.root.walk():
        if module is not device.root:
            own = Structure(module, structure.rates)
            one = own.total_rate / module.count
            complete = not any(inner.path in incomplete for inner, _ in module.walk())
            reliability = float(own.reliability(device.mission_hours))
            shape = module.path, module.count, module.need, module.need_members, copies
            results.append(ModuleResult(*shape, one, one * copies, reliability, complete))
    return results


def maintainability(device: Device, lines: Sequence[RatedLine], result: Indices) -> Maintainability | None:
    """None where nobody states a restoration time."""
    timed = [
        (line.rate, float(line.line.attributes["restoration_hours"]))
        for line in lines
        if "restoration_hours" in line.line.attributes and line.rate
    ]
    if not timed or result.mtbf_hours is None or result.reliability is None:
        return None
    covered = math.fsum(rate for rate, _ in timed)
    mean = math.fsum(rate * hours for rate, hours in timed) / covered
    availability = result.mtbf_hours / (result.mtbf_hours + mean)
    within = device.restoration_within_hours or device.requirements.get("restoration_hours")
    return Maintainability(
        restoration_hours=mean,
        coverage=round(covered / result.rate_per_1e6h, 12),
        availability=availability,
        operational_availability=availability * result.reliability,
        within_hours=within,
        restoration_probability=-math.expm1(-within / mean) if within else None,
    )
