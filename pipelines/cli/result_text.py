"""An assessment as `relbase predict` shows it in a terminal: the lines first, so that the verdict stays on screen."""

from models.assessment import Assessment
from models.batch import RatedLine
from models.durability.simulation import Estimate, Simulation
from pipelines.cli.printing import RATE, clipped, counted, number, percent, probability, show, show_table

_TOP = 10
_LIMITS = {
    "resource_hours": ("Resource in the real conditions", "h"),
    "data_sheet_resource_hours": ("Resource by the data sheets", "h"),
    "service_years": ("Service life", "years"),
    "storage_years": ("Storage life", "years"),
    "constant_rate_hours": ("Constant rate holds until Tλ", "h"),
}


def show_result(result: Assessment) -> None:
    for section in (
        _lines,
        _modules,
        _assumptions,
        _improvements,
        _derating,
        _durability,
        _simulation,
        _unrated,
        _verdict,
    ):
        section(result)


def _heading(text: str) -> None:
    show(f"\n{text}")


def _rate_or_why(rated: RatedLine) -> str:
    if not rated.line.fitted:
        return "not fitted"
    return "non-electrical" if not rated.line.counts else "NOT RATED" if rated.unrated else number(rated.rate)


def _lines(result: Assessment) -> None:
    total, several = result.indices.rate_per_1e6h, len({rated.module for rated in result.lines}) > 1
    header = ["module", "parts", "qty", "kind", "part", "method", f"λэ·n, {RATE}", "share"]
    rows = [
        [
            *(rated.module, clipped(rated.line.label, 20), rated.qty, rated.line.kind or "–"),
            *(
                clipped(rated.line.part_number or rated.line.description, 26),
                rated.method if rated.rate is not None else "",
            ),
            *(_rate_or_why(rated), percent(rated.rate / total) if rated.rate and total else ""),
        ]
        for rated in result.lines
    ]
    show_table(header[not several :], (row[not several :] for row in rows))


def _modules(result: Assessment) -> None:
    if len(result.modules) > 1 or result.indices.redundant:
        _heading("Modules")
        rows = [(m.path, f"{m.need} of {m.count}", number(m.rate), probability(m.reliability)) for m in result.modules]
        show_table(["module", "needed", f"Λ, {RATE}", "P(t)"], rows, "  ")


def _assumptions(result: Assessment) -> None:
    if result.doubts or result.assumptions:
        _heading("Assumptions, by how far each could move Λ")
        rows = [(percent(doubt.effect), len(doubt.lines), doubt.text) for doubt in result.doubts[:_TOP]]
        show_table(["effect", "lines", "assumption"], [*rows, *(("", "", text) for text in result.assumptions)], "  ")
        if len(result.doubts) > _TOP:
            show(f"  … and {len(result.doubts) - _TOP} lesser ones; --json and --fill-in give them all")


def _improvements(result: Assessment) -> None:
    if result.improvements:
        _heading("What to change")
        show_table(
            ["mean life", "change"], [(percent(best.gain, "+"), best.text) for best in result.improvements[:5]], "  "
        )


def _derating(result: Assessment) -> None:
    if found := result.derating:
        counts = f"{counted(len(found.findings), 'finding')}, {found.passed} passed, {len(found.unchecked)} left open"
        _heading(f"Derating by {found.rule_set}: {counts}")
        show_table(None, [(finding.line.label, finding.message, finding.source.id) for finding in found.findings], "  ")


def _durability(result: Assessment) -> None:
    life, rows = result.durability, []
    for name, (title, unit) in _LIMITS.items():
        if limit := getattr(life, name):
            limiting = clipped(", ".join(result.lines[n].line.label for n in limit.lines), 40)
            figure = f"{'at most ' if limit.coverage < 1 else ''}{number(limit.value)} {unit}"
            rows.append((title, figure, f"set by {limiting}; data for {percent(limit.coverage)} of the parts"))
    if aims := life.targets:
        allowed = f"{number(aims.allowed_resource_hours)} h" if aims.allowed_resource_hours else "any"
        rows.append(
            (f"Resource that the {aims.basis} target allows", allowed, f"at test coverage {aims.test_coverage:.3g}")
        )
        if aims.needed_coverage is not None:
            rows.append(("Test coverage that the resource needs", probability(aims.needed_coverage), ""))
    _heading("Durability" if life.parts else "Durability: no part has life data (min_life_hours, gamma_life_hours)")
    show_table(None, rows, "  ")
    if result.recommended:
        show(f"  Indices to state: {'; '.join(result.recommended)}")


def _simulation(result: Assessment) -> None:
    if result.simulation:
        show()
        show_simulation(result, result.simulation)


def show_simulation(result: Assessment, found: Simulation) -> None:
    def interval(estimate: Estimate, unit: str) -> tuple[str, str]:
        shown = number if unit else probability
        return f"{bound}{shown(estimate.value)} {unit}", f"{shown(estimate.low)} to {shown(estimate.high)}"

    device, bound = result.device, "" if result.indices.complete else "at most "
    show(f"Simulated life: {number(found.asked.trials, 9)} trials, seed {found.asked.seed}")
    rows = [
        ("Mean life", *interval(found.mean_hours, "h")),
        (f"Tγ, γ = {device.gamma:g} %", *interval(found.gamma_hours, "h")),
        (f"P({device.mission_hours:g} h)", *interval(found.reliability, "")),
    ]
    show_table(["", "estimate", f"{found.asked.confidence:g} % interval"], rows, "  ")
    _heading("  What ends the life")
    enders = [
        (percent(c.share), result.lines[c.line].module, result.lines[c.line].line.label, c.cause.replace("_", "-"))
        for c in found.culprits[:_TOP]
    ]
    show_table(["trials", "module", "parts", "cause"], enders, "  ")


def _unrated(result: Assessment) -> None:
    if unrated := [rated for rated in result.lines if rated.unrated]:
        _heading("Not rated, and so missing from the total")
        show_table(None, [(clipped(rated.line.label, 30), "; ".join(rated.refusals)) for rated in unrated], "  ")


def _verdict(result: Assessment) -> None:
    device, found, upkeep = result.device, result.indices, result.maintainability
    least, most = ("", "") if found.complete else ("at least ", "at most ")
    state = "complete" if found.complete else "INCOMPLETE"
    _heading(f"{device.name}: {state}, {found.rated_parts} of {found.parts} parts rated")
    rows = [
        ("Λ, all parts", f"{least}{number(found.rate_per_1e6h)} × {RATE} ({number(found.fit)} FIT)"),
        ("MTBF", f"{most}{number(found.mtbf_hours)} h"),
        *([("Mean life, with redundancy", f"{most}{number(found.mean_life_hours)} h")] if found.redundant else []),
        (f"P({device.mission_hours:g} h)", f"{most}{probability(found.reliability)}"),
        (f"Tγ, γ = {device.gamma:g} %", f"{most}{number(found.gamma_hours)} h"),
    ]
    if upkeep:
        partly = f", from {percent(upkeep.coverage)} of Λ" if upkeep.coverage < 1 else ""
        rows.append(("Mean restoration time", f"{number(upkeep.restoration_hours)} h{partly}"))
        if upkeep.within_hours:
            rows.append((f"Restored within {upkeep.within_hours:g} h", probability(upkeep.restoration_probability)))
        rows.append(("Availability", f"{most}{probability(upkeep.availability)}"))
        rows.append(("Operational availability", f"{most}{probability(upkeep.operational_availability)}"))
    rows.append(("Λ on lines with assumptions", percent(found.assumed_share)))
    rows.append(("Λ on restored or assumed values", percent(found.unseen_share)))
    show_table(None, rows if found.rated_parts else [], "  ")
    if result.requirements:
        show()
        verdicts = [
            (v.name, f"{v.required:.10g}", probability(v.achieved), percent(v.margin, "+"), v.outcome, v.reason)
            for v in result.requirements
        ]
        show_table(["requirement", "required", "achieved", "margin", "verdict", ""], verdicts, "  ")
