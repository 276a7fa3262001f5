"""The opening of a report: the indices against the requirements, and how far they can be trusted."""

from collections import Counter
from collections.abc import Callable

from models.messages import Problem, say
from models.requirements import CEILINGS, Verdict
from pipelines.reports.blocks import Block, Cell, Column, Facts, Notice, Row, Section, Table, Text, Tone
from pipelines.reports.names import environments
from pipelines.reports.numbers import SPACE
from pipelines.reports.sections.caveats import at_risk_from_assumption, caveats
from pipelines.reports.sections.subject import Subject, part_name
from pipelines.reports.terms import (
    INDICES,
    OUTCOMES,
    RATE,
    Bound,
    environment_name,
    figure,
    numeric,
    share,
    signed,
    stated,
    total,
    worded,
)

_HEADLINES: dict[str | None, tuple[str, Tone]] = {
    "pass": (say("All requirements are met"), "good"),
    "fail": (say("The requirements are not met"), "bad"),
    "undetermined": (say("Whether the requirements are met is undetermined"), "warn"),
    None: (say("No requirements are stated"), "muted"),
}
_SETTINGS = {
    "method": say("Method"),
    "environment": say("Environment"),
    "equipment_group": say("Equipment group"),
    "quality": say("Quality level"),
    "temperature": say("Temperature"),
}
_LIFE_LIMITS = ("resource_hours", "service_years", "storage_years")


def verdict(s: Subject) -> Section:
    t = s.t
    blocks: list[Block] = [_headline(s)]
    if not s.complete:
        blocks.append(_incomplete(s))
    blocks += _indices(s)
    if s.result.requirements:
        columns = [Column(t("Requirement"), width=3), numeric(t, t("Required"), width=1.3)]
        columns += [numeric(t, t("Result"), width=1.3), numeric(t, t("Margin")), Column(t("Verdict"), width=2.6)]
        rows = [_requirement(s, found) for found in s.result.requirements]
        odds = any(not INDICES[found.name][1] for found in s.result.requirements)
        notes = [t("The margin of a probability compares the chances of failure.")] if odds else []
        blocks.append(Table(columns, rows, notes=notes))
    if said := caveats(s):
        blocks.append(Notice(t("Before you sign"), said, "muted"))
    blocks += [_trust(s), _conditions(s)]
    if s.result.recommended:
        named = "; ".join(t.text(text) for text in s.result.recommended)
        blocks.append(Text(t("For a device of this classification, a specification should state: {x}.", x=named)))
    return Section("verdict", t("Verdict"), blocks)


def _headline(s: Subject) -> Notice:
    """It is green only if the result is complete and no single assumption could overturn it."""
    t, (headline, tone) = s.t, _HEADLINES[s.result.verdict]
    items, at_risk = _open_requirements(s), at_risk_from_assumption(s)
    if s.result.verdict and s.indices.assumed_share:
        items.append(t("{share} of Λ rests on assumed inputs.", share=t.percent(s.indices.assumed_share)))
    doubtful = tone == "good" and (at_risk or not s.complete)
    return Notice(t.label(headline), items + at_risk, "warn" if doubtful else tone)


def _open_requirements(s: Subject) -> list[str]:
    t = s.t
    return [
        f"{t.label(INDICES[found.name][0])}: {t.label(OUTCOMES[found.outcome][0])}"
        for found in s.result.requirements
        if found.outcome == s.result.verdict != "pass"
    ]


def _incomplete(s: Subject) -> Notice:
    t, unrated = s.t, [n for n, line in enumerate(s.lines) if line.unrated]
    items = [t("The true Λ is at least, and the times and probabilities are at most, what is shown.")]
    if unrated:
        items.append(t("Not rated: {names}. The next section gives the reasons.", names=s.names(unrated)))
    items += [t.problem(problem) for problem in s.device.problems if problem.severity == "error"][:5]
    if not s.indices.parts:
        items.append(t("There is no fitted electrical part to rate."))
    return Notice(t("The result is incomplete"), items)


def _indices(s: Subject) -> list[Block]:
    t, found, device = s.t, s.indices, s.device

    def large(cell: Cell, note: str = "") -> Cell:
        words = {"≥": t("at least"), "≤": t("at most")}.get(cell.text[0], "")
        return cell._replace(note="; ".join(filter(None, (words, note))) if cell.value is not None else "")

    def index(name: str, note: str = "") -> tuple[str, Cell]:
        return t.label(INDICES[name][0]), large(s.index(name, getattr(found, name), s.at_most), note)

    def life(name: str, note: str = "") -> tuple[str, Cell]:
        horizon = s.result.durability.constant_rate_hours
        worn = horizon and (getattr(found, name) or 0.0) * device.operating_share > horizon.value
        return index(name, "; ".join(filter(None, (note, t("ignores wear-out, which comes sooner") if worn else ""))))

    fit = figure(t, found.fit, "", "FIT", 4).text
    parts = [
        (t("Failure rate of all parts Λ"), large(total(t, found.rate_per_1e6h, s.complete, RATE), fit)),
        index("mtbf_hours"),
    ]
    mission, gamma = t("t = {hours} h", hours=device.mission_hours), t("γ = {gamma} %", gamma=device.gamma)
    own = [index("reliability", mission), life("gamma_hours", gamma)]
    if not found.redundant:
        return [Facts(parts + own, prominent=True)]
    own.append(life("mean_life_hours"))
    return [
        Facts(own, t("The device itself, counting its redundancy"), prominent=True),
        Facts(parts, t("All parts, spare or not: the demand for repair"), prominent=True),
    ]


def _bound(s: Subject, name: str) -> Bound:
    if name in _LIFE_LIMITS:
        limit = getattr(s.result.durability, name)
        return "≤" if limit and limit.coverage < 1 else ""
    upkeep = s.result.maintainability
    either_way = name in CEILINGS or (name == "availability" and upkeep and upkeep.coverage < 1)
    return "" if either_way else s.at_most


def _requirement(s: Subject, found: Verdict) -> Row:
    t, (title, unit), bound = s.t, INDICES[found.name], _bound(s, found.name)
    achieved, reason = s.index(found.name, found.achieved, bound), t.text(found.reason)
    required = stated(t, found.required, unit)
    required = required._replace(text=f"{'≤' if found.name in CEILINGS else '≥'}{SPACE}{required.text}")
    margin = signed(t, found.margin, as_share=True)
    if not unit and found.margin is not None and found.margin < -1:
        margin = Cell(f"<{SPACE}{signed(t, -1, as_share=True).text}")
        reason = reason or t("the chance of failure is {n} times that allowed", n=float(f"{1 - found.margin:.3g}"))
    elif bound and found.margin is not None:
        margin = margin._replace(text=f"{bound}{SPACE}{margin.text}")
    return t.label(title), required, achieved, margin, worded(t, OUTCOMES[found.outcome], reason)


def _second_hand(s: Subject) -> float | None:
    reading = {found for found in s.derivations if any(cell.status == "secondary" for cell in found.coefficients)}
    lines = zip(s.lines, s.rates, strict=True) if reading else ()
    return s.share(sum([rate for line, rate in lines if rate and any(r.derivation in reading for r in line.ratings)]))


def _trust(s: Subject) -> Facts:
    t, found = s.t, s.indices
    rated = t("{rated} of {parts}", rated=found.rated_parts, parts=found.parts)
    counts = Counter(problem.severity for problem in s.result.problems)
    problems = t(
        "{e} {e:error|errors}, {w} {w:warning|warnings}, {r} {r:remark|remarks}",
        e=counts["error"],
        w=counts["warning"],
        r=counts["info"],
    )
    rests, second_hand = bool(found.rate_per_1e6h), _second_hand(s)
    items: list[tuple[str, str | Cell]] = [
        (t("Parts rated"), Cell(rated, tone="" if s.complete else "warn")),
        (t("Share of Λ on assumed inputs"), share(t, found.assumed_share if rests else None)),
        (t("Share of Λ on restored or assumed coefficients"), share(t, found.unseen_share if rests else None)),
        *([(t("Share of Λ on second-hand coefficients"), share(t, second_hand))] if second_hand else []),
        (t("Parts with life data"), share(t, s.result.durability.coverage)),
        (t("Problems"), Cell(problems, link="#problems") if counts else t("none")),
    ]
    return Facts(items, t("What the result rests on"))


def _conditions(s: Subject) -> Facts:
    t, settings = s.t, s.device.settings
    words: dict[str, Callable[[str], str | Cell]] = {
        "temperature": t.text,
        "environment": lambda key: Cell(environment_name(key), note=t.label(environments().get(key, ""))),
    }
    items: list[tuple[str, str | Cell]] = [
        (t.label(title), words.get(name, str)(settings[name])) for name, title in _SETTINGS.items() if name in settings
    ]
    items.append((t("Mission"), stated(t, s.device.mission_hours, "h")))
    methods = sorted({derivation.method for derivation in s.derivations} - {""})
    if methods and methods != [settings.get("method")]:
        items.append((t("Methods used"), ", ".join(methods)))
    return Facts(items, t("Conditions of the device; modules, lines and phases may have their own"))


def unrated(s: Subject) -> Section | None:
    t, rows = s.t, []
    for n, rated in enumerate(s.lines):
        if rated.unrated:
            line = rated.line
            place = t.place(Problem("", file=line.file, row=line.row, sheet=line.sheet))
            name = Cell(s.designators[n] or s.label(n), note=rated.module, link=f"#l{n}")
            reasons = "; ".join(t.text(reason) for reason in rated.refusals)
            rows.append((name, part_name(line), stated(t, rated.qty), Cell(reasons, note=place)))
    if not rows:
        return None
    columns = [Column(t("Designators"), width=2), Column(t("Part"), width=2), numeric(t, t("Qty"), width=0.7)]
    table = Table([*columns, Column(t("Reason"), width=6)], rows)
    intro = Text(t("These lines add to the failure rate by an unknown amount. They are not counted as zero."))
    return Section("unrated", t("Unrated lines"), [intro, table])
