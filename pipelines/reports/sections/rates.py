"""Where the failure rate comes from, and how the result goes with time and temperature."""

import math

import numpy as np

from models.device import Phase
from models.indices import ModuleResult
from models.structure import PER_MILLION
from pipelines.reports import charts
from pipelines.reports.blocks import Beside, Block, Cell, Chart, Column, Row, Section, Table, Text
from pipelines.reports.charts import Curve
from pipelines.reports.names import CLASSES
from pipelines.reports.numbers import DASH
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import (
    RATE,
    chance,
    environment_name,
    figure,
    judged,
    numeric,
    share,
    signed,
    stated,
    total,
)

_BARS = 12
_CURVE_POINTS = 50


def contributions(s: Subject) -> Section | None:
    t = s.t
    if not s.indices.rate_per_1e6h:
        return None
    blocks: list[Block] = [Beside([_pareto(s), _classes(s)])]
    if s.result.modules:
        blocks.append(_modules(s))
    if not s.complete:
        blocks.append(Text(t("Shares are of the rated lines only."), "warn"))
    return Section("contributions", t("Contributions"), blocks)


def _pareto(s: Subject) -> Chart:
    """Lines with the same part number make one bar."""
    t = s.t
    parts: dict[object, list[int]] = {}
    for n, (rated, rate) in enumerate(zip(s.lines, s.rates, strict=True)):
        if rate:
            parts.setdefault((rated.line.part_number or n, rated.line.kind), []).append(n)
    ranked = sorted([(-math.fsum([s.rates[n] or 0.0 for n in lines]), lines) for lines in parts.values()])
    named = ranked if len(ranked) <= _BARS + 1 else ranked[:_BARS]
    whole = s.indices.rate_per_1e6h
    bars = [(_part_label(s, lines), -rate / whole) for rate, lines in named]
    rest = None
    if others := ranked[len(named) :]:
        rest = t("{n} {n:other|others}", n=len(others)), -math.fsum(rate for rate, _ in others) / whole
    rows = [(name, share(t, part)) for name, part in filter(None, (*bars, rest))]
    data = Table([Column(t("Part")), numeric(t, t("Share"))], rows)
    title = t("By part (Pareto chart)")
    return Chart(title, charts.pareto(t, title, bars, rest), data, "bar")


def _part_label(s: Subject, lines: list[int]) -> str:
    if len(lines) == 1:
        return s.name(lines[0])
    return f"{sum(s.lines[n].qty for n in lines)} × {s.lines[lines[0]].line.part_number}"


def _classes(s: Subject) -> Table:
    t = s.t
    rates: dict[str, list[float]] = {}
    parts: dict[str, int] = {}
    lacking = set()
    for rated, rate in zip(s.lines, s.rates, strict=True):
        if rated.line.counts:
            name = rated.line.part_class
            rates.setdefault(name, []).append(rate or 0.0)
            parts[name] = parts.get(name, 0) + rated.qty
            if rate is None:
                lacking.add(name)
    rows: list[Row] = []
    for rate, name in sorted(((math.fsum(values), name) for name, values in rates.items()), reverse=True):
        found = total(t, rate, name not in lacking, digits=3)
        rows.append((t.label(CLASSES.get(name, name)), stated(t, parts[name]), found, _bar(s, found)))
    columns = [Column(t("Class"), width=2.6), numeric(t, t("Qty"), width=0.8), numeric(t, "Λ", RATE, 1.3)]
    return Table([*columns, numeric(t, t("Share"), width=1.1)], rows, t("By class"))


def _bar(s: Subject, rate: Cell) -> Cell:
    return share(s.t, s.share(rate.value), bar=True)


def _modules(s: Subject) -> Table:
    t = s.t

    def structure(module: ModuleResult) -> Cell:
        members = t("members that must work: {n}", n=module.need_members) if module.need_members else ""
        if module.need < module.count:
            return Cell(t("{need} of {count} must work", need=module.need, count=module.count), note=members)
        return Cell(members or t("in series"))

    rows: list[Row] = []
    for module in s.result.modules:
        one, rate = total(t, module.copy_rate, module.complete), total(t, module.rate, module.complete)
        survival = None if rate.value is None else module.reliability
        working = judged(t, survival, s.device.requirements.get("reliability"), "" if module.complete else "≤", None)
        rows.append((module.path, stated(t, module.copies), structure(module), one, rate, _bar(s, rate), working))
    columns = [Column(t("Module"), width=2.4), numeric(t, t("Copies"), width=0.8), Column(t("Structure"), width=2.8)]
    columns += [numeric(t, t("Λ of one"), RATE, 1.2), numeric(t, t("Λ of all"), RATE, 1.2), numeric(t, t("Share"))]
    notes = []
    if s.device.root.need_members:
        notes.append(t("Members of the device that must work: {n}.", n=s.device.root.need_members))
    if any("/" in module.path for module in s.result.modules):
        notes.append(t("A module's figures include the modules inside it."))
    if s.indices.redundant:
        notes.append(t("Redundancy is active: failures are independent, and nothing is repaired during the mission."))
    return Table([*columns, numeric(t, "P(t)", width=1.1)], rows, t("By module"), notes=notes)


def curves(s: Subject) -> Section | None:
    if not s.indices.rate_per_1e6h:
        return None
    found = [chart for chart in (_survival(s), _temperature(s)) if chart]
    return Section("curves", s.t("Time and temperature"), [Beside(found)])


def _survival(s: Subject) -> Chart:
    t, found, mission = s.t, s.indices, s.device.mission_hours
    end = charts.ticks(0, max(1.05 * mission, 2 * (found.mean_life_hours or found.mtbf_hours or 0)))[-1]
    hours = np.linspace(0, end, _CURVE_POINTS + 1)
    series = {t("with redundancy") if found.redundant else "": s.result.structure.reliability(hours)}
    if found.redundant:
        series[t("no part fails")] = np.exp(-found.rate_per_1e6h * PER_MILLION * hours)
    drawn = [Curve(name, list(zip(hours.tolist(), ys.tolist(), strict=True))) for name, ys in series.items()]
    title, axis = t("Probability of failure-free operation P(t)"), numeric(t, "t", "h")
    marked = (mission, found.reliability or 0.0), t("mission, {hours} h", hours=mission)
    rows = [
        (stated(t, x), *(chance(t, curve.points[n][1], s.at_most) for curve in drawn))
        for n, x in enumerate(hours.tolist())
    ]
    notes = [] if s.complete else [t("The true curve lies lower: the result is incomplete.")]
    if (horizon := s.result.durability.constant_rate_hours) and horizon.value < end * s.device.operating_share:
        notes.append(
            t("It holds for Tλ = {hours} h of operation; then wear-out sets in.", hours=t.number(horizon.value))
        )
    data = Table([axis, *(numeric(t, curve.name or "P(t)") for curve in drawn)], rows)
    return Chart(
        title, charts.plot(t, title, (axis.title, "P(t)"), drawn, marked), data, "probability", " ".join(notes)
    )


def _temperature(s: Subject) -> Chart | None:
    t, sweep = s.t, s.result.sweep
    points = [(point.shift, point.rate_per_1e6h) for point in sweep if point.rate_per_1e6h is not None]
    if not points:
        return None
    title = t("Λ against temperature")
    columns = [numeric(t, t("Change in every part's temperature"), "°C"), numeric(t, "Λ", RATE)]
    notes = [] if s.complete else [t("The true curve lies higher: the result is incomplete.")]
    if lost := next((point for point in sweep if point.rate_per_1e6h is None), None):
        shift, n = signed(t, lost.shift).text, lost.overstressed_lines
        notes.append(t("At {shift} °C there is no total: {n} {n:line is|lines are} past the limits.", shift=shift, n=n))
    marked = (0, s.indices.rate_per_1e6h), t("as designed")
    svg = charts.plot(t, title, (columns[0].title, columns[1].title), [Curve("", points, dots=True)], marked)
    rows = [(signed(t, shift), total(t, rate, s.complete)) for shift, rate in points]
    return Chart(title, svg, Table(columns, rows), note=" ".join(notes))


def phases(s: Subject) -> Section | None:
    t = s.t
    if not any(phase.name for phase in s.device.phases):
        return None
    rates: dict[str, list[float]] = {}
    for line in s.lines:
        for rating in line.ratings if line.part_rate is not None else ():
            rates.setdefault(rating.phase.name, []).append((rating.rate or 0.0) * line.qty)
    # Storage has no ratings of its own: it is what the operating phases leave of Λ.
    operating = math.fsum(phase.share * math.fsum(rates.get(phase.name, ())) for phase in s.device.phases)
    left = s.indices.rate_per_1e6h - operating
    left, stores = left if left > 1e-12 * operating else 0.0, sum(phase.storage for phase in s.device.phases)
    rows: list[Row] = []
    for phase in s.device.phases:
        rate = total(t, math.fsum(rates.get(phase.name, ())), s.complete)
        if phase.storage:
            rate = total(t, left / phase.share, s.complete) if stores == 1 else stated(t, phase.storage_rate)
        rows.append((phase.name, share(t, phase.share), _phase_conditions(s, phase), rate))
    columns = [Column(t("Phase"), width=2), numeric(t, t("Share of time")), Column(t("Conditions"), width=4)]
    note = t("The device's Λ is the mean of the phases, weighted by time.")
    table = Table([*columns, numeric(t, t("Λ in the phase"), RATE, 1.5)], rows, notes=[note])
    return Section("phases", t("Mission profile"), [table])


def _phase_conditions(s: Subject, phase: Phase) -> str:
    t, settings = s.t, s.device.settings
    if not phase.storage:
        heat = t.text(str(phase.temperature or settings.get("temperature", "")))
        return (
            "; ".join(filter(None, (environment_name(phase.environment or settings.get("environment", "")), heat)))
            or DASH
        )
    if phase.storage_factor is not None:
        return t("storage, at {factor} of the operating rate", factor=figure(t, phase.storage_factor, digits=6).text)
    return t("storage, at the lines' own rates") if phase.storage_rate is None else t("storage, at a stated rate")
