"""Durability, maintainability and the simulated life."""

from models.durability.device import Limit, Targets
from models.durability.simulation import Estimate, Simulation
from models.messages import say
from pipelines.reports import charts
from pipelines.reports.blocks import Beside, Block, Cell, Chart, Column, Facts, Notice, Row, Section, Table, Text
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import INDICES, Bound, chance, figure, judged, numeric, share, stated

_LIMITS = {
    "resource_hours": (say("γ-percent resource in the real conditions (formula 7)"), "h"),
    "data_sheet_resource_hours": (say("γ-percent resource by the data sheets"), "h"),
    "service_years": INDICES["service_years"],
    "storage_years": INDICES["storage_years"],
    "mean_resource_hours": (say("Mean resource m"), "h"),
    "max_resource_hours": (say("Longest resource Tр.max"), "h"),
    "constant_rate_hours": (say("The constant failure rate holds until Tλ"), "h"),
}
_CAUSES = {"random": say("random failure"), "wear_out": say("wear-out"), "storage": say("ageing in storage")}
_CULPRITS, _FEW = 10, 20


def durability(s: Subject) -> Section:
    t, life = s.t, s.result.durability
    blocks: list[Block] = []
    if life.coverage < 1:
        known = {part.line for part in life.parts if part.resource_hours is not None}
        lacking = [n for n, line in enumerate(s.lines) if line.line.counts and n not in known]
        items = [t("A resource is known for {share} of the parts.", share=t.percent(life.coverage))]
        if life.parts:
            items.append(t("A part without data may wear out sooner, so a figure marked ≤ is an upper bound."))
            items.append(t("No resource for: {names}.", names=s.names(lacking)))
        else:
            items.append(t("No resource, service life or storage life is given, nor how long the constant rate holds."))
        items.append(t("State min_life_hours, gamma_life_hours and storage_years from the data sheets."))
        blocks.append(Notice(t("Life data are missing"), items, "warn" if life.parts else "muted"))
    if life.warnings:
        blocks.append(Notice(t("Wear-out"), [t.text(text) for text in life.warnings]))
    if life.parts:
        columns = [Column(t("Index"), width=3.5), numeric(t, t("Result"), width=1.4), numeric(t, t("Parts covered"))]
        rows = [(t.label(title), *_limit(s, name, unit)) for name, (title, unit) in _LIMITS.items()]
        notes = [
            t("Formula 7 can far exceed what a data sheet promises. Spare modules wear alongside and add nothing."),
            t("The service life takes the device to be in use for {share} of the time.", share=t.percent(life.usage)),
        ]
        blocks.append(Table([*columns, Column(t("Limiting parts"), width=3.5)], rows, notes=notes))
        blocks += _parts(s) if len(life.parts) <= _FEW else []
    if life.targets:
        blocks.append(_targets(s, life.targets))
    return Section("durability", t("Durability"), blocks)


def part_lives(s: Subject) -> Section | None:
    """Long tables stand after the parts, or on paper they would bury the findings that follow the durability."""
    many = len(s.result.durability.parts) > _FEW
    return Section("lives", s.t("Life of the parts"), [*_parts(s)]) if many else None


def _limit(s: Subject, name: str, unit: str) -> Row:
    limit: Limit | None = getattr(s.result.durability, name)
    if limit is None:
        return Cell(s.t("no data"), tone="muted"), share(s.t, 0.0), ""
    bound: Bound = "≤" if limit.coverage < 1 else ""
    found = judged(s.t, limit.value, s.device.requirements.get(name), bound, unit)
    return found, share(s.t, limit.coverage), s.names(limit.lines)


def _parts(s: Subject) -> list[Table]:
    t, parts, wanted = s.t, s.result.durability.parts, s.device.requirements
    resources: list[Row] = []
    models: list[Row] = []
    for part in parts:
        name = Cell(s.name(part.line), link=f"#l{part.line}")
        promised = stated(t, part.gamma_life_hours)
        given = stated(t, part.min_life_hours), stated(t, part.life_gamma), promised
        found = [judged(t, getattr(part, key), wanted.get(key), "", "") for key in ("resource_hours", "service_years")]
        resources.append((name, *given, *found, stated(t, part.storage_years)))
        if part.variation is not None:
            law = part.variation, part.mean_resource_hours, part.sigma_hours, part.max_resource_hours
            ends = part.max_storage_hours, part.max_standby_hours, part.crossover_hours
            models.append((name, *(figure(t, value) for value in (*law, *ends)), chance(t, part.crossover_survival)))
    first, long = Column(t("Designators"), width=1.7), len(parts) > _FEW
    columns = [first, numeric(t, t("Minimum life"), "h"), numeric(t, "γ", "%", 0.5)]
    columns += [numeric(t, t("Resource by the data sheet"), "h"), numeric(t, t("Resource by formula 7"), "h")]
    columns += [numeric(t, t("Service life"), "years"), numeric(t, t("Storage life"), "years")]
    tables = [Table(columns, resources, t("Resource of each part"), folded=long)]
    if models:
        hours = [numeric(t, symbol, "h") for symbol in ("m", "σ", "Tр.max", "Tx.max", "Tож.max", "Tλ")]
        note = t(
            "The resource is normal, with mean m, deviation σ = v·m and upper end Tр.max. Tx.max and Tож.max are the "
            "longest storage and waiting times. At Tλ, which a share x₁ of parts reach, wear-out overtakes random "
            "failure; Tλ solves the paper's equation 11, which the paper's own example does not."
        )
        columns = [first, numeric(t, "v", width=0.7), *hours, numeric(t, "x₁")]
        tables.append(Table(columns, models, t("Life model of each part"), folded=long, notes=[note]))
    return tables


def _targets(s: Subject, targets: Targets) -> Facts:
    t = s.t
    allowed = figure(t, targets.allowed_resource_hours, s.at_most, "h")
    items: list[tuple[str, str | Cell]] = [
        (t("Target"), f"{t.label(INDICES[targets.basis][0])}: {t.exact(s.device.requirements[targets.basis])}"),
        (t("Resource shortfall level V"), figure(t, targets.shortfall)),
        (t("Test coverage"), figure(t, targets.test_coverage, digits=4)),
        (t("Resource that the target allows"), t("no limit") if allowed.value is None else allowed),
    ]
    if targets.needed_coverage is not None:
        needed = chance(t, targets.needed_coverage, "" if s.complete else "≥")
        items.append((t("Test coverage that the required resource needs"), needed))
    return Facts(items, t("What the target allows"))


def maintainability(s: Subject) -> Section | None:
    t, found = s.t, s.result.maintainability
    if found is None:
        return None
    bound = s.at_most if found.coverage >= 1 else ""
    items = [
        (t("Mean restoration time Tв"), s.index("restoration_hours", found.restoration_hours, "")),
        (t("Availability Kг"), s.index("availability", found.availability, bound)),
        (t("Operational availability Kг·P(t)"), chance(t, found.operational_availability, bound)),
    ]
    if found.within_hours:
        title = t("Probability of restoration within {hours} h", hours=found.within_hours)
        items.append((title, chance(t, found.restoration_probability)))
    blocks: list[Block] = [Facts(items), Text(t("Availability takes every part's failure as an outage."), "muted")]
    gaps = [] if s.complete else [t("Unrated lines are not counted in them.")]
    if found.coverage < 1:
        gaps.append(t("Restoration times cover {share} of the rated Λ.", share=t.percent(found.coverage)))
    if gaps:
        blocks.insert(0, Notice(t("These figures leave some parts out"), gaps))
    return Section("maintainability", t("Maintainability"), blocks)


def simulation(s: Subject) -> Section | None:
    t, found = s.t, s.result.simulation
    if found is None:
        return None
    asked = found.asked
    said = [
        t(
            "{n} {n:trial|trials} through the device's structure, with seed {seed}.",
            n=asked.trials,
            seed=str(asked.seed),
        )
    ]
    if asked.exponential or not s.result.durability.parts:
        said.append(t("Lives are plain exponential ones, with no wear-out."))
    else:
        said.append(t("Parts with life data follow the life model; the others have exponential lives."))
    if not s.complete:
        said.append(t("Unrated lines never fail here, so the figures are upper bounds."))

    def row(title: str, estimate: Estimate, unit: str) -> Row:
        values = estimate.value, estimate.low, estimate.high
        bounds: tuple[Bound, ...] = s.at_most, "", ""
        return title, *(
            figure(t, value, bound, unit, 4) if unit else chance(t, value, bound)
            for value, bound in zip(values, bounds, strict=True)
        )

    rows = [
        row(t("Mean life"), found.mean_hours, "h"),
        row(t("γ-percent time to failure Tγ"), found.gamma_hours, "h"),
        row(t("Probability of failure-free operation P(t)"), found.reliability, ""),
    ]
    columns = [Column(t("Index"), width=3), numeric(t, t("Estimate")), numeric(t, t("From")), numeric(t, t("To"))]
    note = t("The {level} % confidence intervals cover the sampling error alone.", level=asked.confidence)
    blocks: list[Block] = [Text(" ".join(said)), Table(columns, rows, notes=[note])]
    return Section("simulation", t("Simulated life"), [*blocks, Beside([_distribution(s, found), _culprits(s, found)])])


def _distribution(s: Subject, found: Simulation) -> Chart:
    t = s.t
    title, columns = t("Life distribution"), [numeric(t, "t", "h"), numeric(t, t("Share still working"))]
    svg = charts.plot(t, title, (columns[0].title, columns[1].title), [charts.Curve("", found.survival)])
    rows = [(figure(t, x), chance(t, y, s.at_most)) for x, y in found.survival]
    return Chart(title, svg, Table(columns, rows), "probability")


def _culprits(s: Subject, found: Simulation) -> Table:
    t = s.t
    rows: list[Row] = [
        (Cell(s.name(one.line), link=f"#l{one.line}"), t.label(_CAUSES[one.cause]), share(t, one.share, bar=True))
        for one in found.culprits[:_CULPRITS]
    ]
    if rest := found.culprits[_CULPRITS:]:
        rows.append((t("{n} {n:other|others}", n=len(rest)), "", share(t, sum(one.share for one in rest), bar=True)))
    columns = [Column(t("Designators"), width=2), Column(t("Cause"), width=2), numeric(t, t("Share"))]
    return Table(columns, rows, t("What ends the life"))
