"""What a signer must know even if every requirement is met."""

from models.requirements import Verdict
from models.variants.doubts import Doubt
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import INDICES, figure

_REMARKS = 3
#: The results that are in inverse proportion to the rates.
_INVERSE = ("mtbf_hours", "mean_life_hours", "gamma_hours")
#: Those in inverse proportion to the rate of one part.
_BY_FORMULA_7 = ("resource_hours", "service_years")


def at_risk_from_assumption(s: Subject) -> list[str]:
    """Names the requirements that are met by less than the assumption that could raise Λ most."""
    if not s.result.doubts:
        return []
    t, (number, doubt) = s.t, max(enumerate(s.result.doubts, 1), key=lambda ranked: sum(ranked[1].rises))
    met = [found for found in s.result.requirements if found.outcome == "pass"]
    lost = [t.label(INDICES[found.name][0]) for found in met if not _holds(s, found, doubt)]
    text = t(
        "Assumption A{n} alone could raise Λ by {effect}, and these would then not be met: {names}.",
        n=str(number),
        effect=t.percent(sum(doubt.rises)),
        names="; ".join(lost),
    )
    return [text] if lost else []


def _holds(s: Subject, found: Verdict, doubt: Doubt) -> bool:
    """Whether a requirement is still met with the rates raised by an assumption's effect."""
    achieved, factor = found.achieved or 0.0, 1 + sum(doubt.rises)
    if found.name in _BY_FORMULA_7:
        rise = {n: effect / (s.share(s.rates[n]) or 1) for n, effect in zip(doubt.lines, doubt.rises, strict=True)}
        lives = [(getattr(part, found.name), rise.get(part.line, 0.0)) for part in s.result.durability.parts]
        return all(life / (1 + more) >= found.required for life, more in lives if life is not None)
    if found.name in _INVERSE:
        return achieved / factor >= found.required
    if found.name == "reliability":
        return bool(s.result.structure.reliability(s.device.mission_hours * factor) >= found.required)
    return found.name != "availability" or achieved / (achieved + (1 - achieved) * factor) >= found.required


def caveats(s: Subject) -> list[str]:
    t, said = s.t, []
    if overridden := sum(cell.status == "overridden" for cell in s.cells):
        said.append(t("The result reads {n} {n:value|values} that the user overrode.", n=overridden))
    return said + _warned_lines(s) + _derating(s) + _wear(s) + _remarks(s)


def _warned_lines(s: Subject) -> list[str]:
    warned = [n for n in sorted(s.warned) if s.rates[n]]
    if not warned:
        return []
    share = s.t.percent(s.share(sum(s.rates[n] or 0.0 for n in warned)))
    return [s.t("{share} of Λ comes from lines with warnings: {names}.", share=share, names=s.names(warned))]


def _derating(s: Subject) -> list[str]:
    t, found, said = s.t, s.result.derating, []
    if found and (over := len({id(finding.line) for finding in found.findings})):
        said.append(t("{n} {n:line is|lines are} past the derating limits.", n=over))
    if found and found.unchecked:
        said.append(t("Derating could not be fully checked on {n} {n:line|lines}.", n=len(found.unchecked)))
    return said


def _wear(s: Subject) -> list[str]:
    t, life = s.t, s.result.durability
    said = [t("Wear-out: {warning}.", warning=t.text(text)) for text in life.warnings]
    worked = s.device.mission_hours * s.device.operating_share
    if life.resource_hours and life.resource_hours.value < worked:
        said.append(
            t(
                "The resource by formula 7, {resource}, is shorter than the mission's {worked} of operation.",
                resource=s.index("resource_hours", life.resource_hours.value, "").text,
                worked=figure(t, worked, unit="h", digits=4).text,
            )
        )
    return said


def _remarks(s: Subject) -> list[str]:
    """Warnings come first, and those that do not fit are counted."""
    t, problems = s.t, s.device.problems
    found = list(dict.fromkeys(p.message for level in ("warning", "info") for p in problems if p.severity == level))
    said = [t("On the input: {warning}.", warning=t.text(text)) for text in found[:_REMARKS]]
    if len(found) > _REMARKS:
        said.append(t("The section Problems has {n} more on the input.", n=len(found) - _REMARKS))
    return said
