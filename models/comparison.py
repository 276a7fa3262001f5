"""Sets results for one device side by side, and finds what lies behind their largest differences."""

import math
from dataclasses import dataclass

from models.assessment import Assessment
from models.batch import RatedLine, Rating

#: The factors that mean the same in every method.
_COMMON = ("environment", "quality")
_LARGEST, _CAUSES = 3, 3


@dataclass(frozen=True)
class Cause:
    """A factor, or the product of several, as it is on each side."""

    title: str
    before: float
    after: float


@dataclass(frozen=True)
class Difference:
    """A class whose rate differs, shown by the line that adds most to the difference."""

    part_class: str
    before: float
    after: float
    line: str
    causes: list[Cause]
    #: Why the line is rated on one side only, if so.
    refusal: str | None = None


def by_class(result: Assessment) -> dict[str, float]:
    rates: dict[str, list[float]] = {}
    for rated in result.lines:
        if rated.line.counts:
            rates.setdefault(rated.line.part_class, []).append(rated.rate or 0.0)
    return {name: math.fsum(values) for name, values in rates.items()}


def largest_differences(first: Assessment, second: Assessment) -> list[Difference]:
    """Both are of the same lines, under other settings."""
    before, after = by_class(first), by_class(second)
    differing = [name for name in before if not math.isclose(before[name], after[name], rel_tol=1e-9)]
    found = []
    for name in sorted(differing, key=lambda name: -abs(after[name] - before[name]))[:_LARGEST]:
        pairs = [pair for pair in zip(first.lines, second.lines, strict=True) if pair[0].line.part_class == name]
        direction = math.copysign(1, after[name] - before[name])
        a, b = max(pairs, key=lambda pair: direction * ((pair[1].rate or 0.0) - (pair[0].rate or 0.0)))
        refusal = next(iter(a.refusals + b.refusals), None)
        found.append(
            Difference(name, before[name], after[name], a.line.label, [] if refusal else _causes(a, b), refusal)
        )
    return found


def _factors(rating: Rating) -> dict[str, tuple[str, float]]:
    return {f.name: (f"{f.title} {f.symbol}", rating.values[f.column]) for f in rating.derivation.factors}


def _causes(a: RatedLine, b: RatedLine) -> list[Cause]:
    """Under one method, factor by factor. Between methods only the common factors compare, and the rest as a whole."""
    first, second = a.ratings[0], b.ratings[0]
    ours, theirs = _factors(first), _factors(second)
    if first.derivation.method == second.derivation.method:
        causes = [Cause(title, value, theirs[name][1]) for name, (title, value) in ours.items() if name in theirs]
    else:
        causes = [Cause(name, *(factors.get(name, ("", 1.0))[1] for factors in (ours, theirs))) for name in _COMMON]
        before, after = math.prod(cause.before for cause in causes), math.prod(cause.after for cause in causes)
        causes.append(
            Cause("base rate with its stress factors", (first.rate or 0) / before, (second.rate or 0) / after)
        )
    moved = [cause for cause in causes if cause.before and cause.after and not math.isclose(cause.before, cause.after)]
    return sorted(moved, key=lambda cause: -abs(math.log(cause.after / cause.before)))[:_CAUSES]
