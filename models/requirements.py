"""Judges each stated requirement against the result of the same name."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from models.device import Device
from models.durability.device import Durability, Limit
from models.indices import Indices, Maintainability
from models.messages import say

Outcome = Literal["pass", "fail", "undetermined"]
#: The requirements that a result must not exceed; it must reach the others.
CEILINGS = ("restoration_hours",)


@dataclass(frozen=True)
class Verdict:
    name: str
    required: float
    achieved: float | None
    #: How far the result is on the good side of the requirement, as a share of it; negative for a shortfall.
    #: For probabilities it compares the chances of failure, since 0.99 against 0.999 is no near miss.
    margin: float | None
    outcome: Outcome
    reason: str = ""

    @property
    def record(self) -> dict[str, str | float | None]:
        """Under the names that the SQL view and the JSON share."""
        figures = {"required": self.required, "achieved": self.achieved, "margin": self.margin}
        return {"requirement": self.name, **figures, "verdict": self.outcome, "reason": self.reason or None}


def judge(device: Device, result: Indices, upkeep: Maintainability | None, life: Durability) -> list[Verdict]:
    unrated = "" if result.complete else say("some lines are not rated, so the result is only a bound")
    untimed = say("restoration_hours is not stated for every part") if not upkeep or upkeep.coverage < 1 else ""
    # Each result, why it may be better than the truth, and whether it may also be worse.
    found: dict[str, tuple[float | None, str, bool]] = {
        "mtbf_hours": (result.mtbf_hours, unrated, False),
        "mean_life_hours": (result.mean_life_hours, unrated, False),
        "reliability": (result.reliability, unrated, False),
        "gamma_hours": (result.gamma_hours, unrated, False),
        "availability": (upkeep.availability if upkeep else None, untimed or unrated, bool(untimed)),
        "restoration_hours": (upkeep.restoration_hours if upkeep else None, untimed or unrated, True),
        "resource_hours": _limited(life.resource_hours),
        "service_years": _limited(life.service_years),
        "storage_years": _limited(life.storage_years),
    }
    return [_verdict(name, required, *found[name]) for name, required in device.requirements.items()]


def overall(verdicts: Sequence[Verdict]) -> Outcome | None:
    """The worst outcome; None where nothing is required."""
    order: tuple[Outcome, ...] = ("fail", "undetermined", "pass")
    return next((outcome for outcome in order if any(verdict.outcome == outcome for verdict in verdicts)), None)


def _limited(limit: Limit | None) -> tuple[float | None, str, bool]:
    coverage = limit.coverage if limit else 0.0
    doubt = say("life data cover {percent:.3g} % of the parts", percent=100 * coverage) if coverage < 1 else ""
    return limit.value if limit else None, doubt, False


def _verdict(name: str, required: float, achieved: float | None, doubt: str, either_way: bool) -> Verdict:
    if achieved is None:
        return Verdict(name, required, None, None, "undetermined", doubt or say("no part has a rate above zero"))
    if name in CEILINGS:
        met, margin = achieved <= required, 1 - achieved / required
    elif name in ("reliability", "availability"):
        met, margin = achieved >= required, 1 - (1 - achieved) / (1 - required)
    else:
        met, margin = achieved >= required, achieved / required - 1
    if doubt and (met or either_way):
        return Verdict(name, required, achieved, margin, "undetermined", doubt)
    return Verdict(name, required, achieved, margin, "pass" if met else "fail")
