"""What to act on: derating, improvements, assumptions, problems, and what has changed."""

from models.derating import Derating
from models.messages import say
from pipelines.reports.blocks import Block, Cell, Column, Facts, Notice, Row, Section, Table, Text
from pipelines.reports.cells import anchor_of
from pipelines.reports.numbers import DASH
from pipelines.reports.sections.subject import Subject
from pipelines.reports.terms import RATE, SEVERITIES, figure, judged, numeric, share, signed, stated, total, worded

_QUANTITIES = {
    "load": (say("load factor"), ""),
    "voltage": (say("voltage over its rating"), ""),
    "current": (say("current over its rating"), ""),
    "power": (say("power over its rating"), ""),
    "temperature": (say("air temperature"), "°C"),
    "junction": (say("junction temperature"), "°C"),
}
#: A longer list starts folded on a screen.
_LONG = 25


def derating(s: Subject) -> Section:
    t, found = s.t, s.result.derating
    if found is None:
        text = t("Loads were not checked against derating rules: the device names no rule set.")
        return Section("derating", t("Derating"), [Text(text, "muted")])
    summary = t(
        "Rule set {rules}. Lines past a limit: {over}; within all limits: {passed}; not fully checked: {open}.",
        rules=found.rule_set,
        over=len({id(finding.line) for finding in found.findings}),
        passed=found.passed,
        open=len(found.unchecked),
    )
    blocks: list[Block] = [Text(summary)]
    if found.findings:
        blocks.append(_overstressed(s, found))
    reasons: dict[str, list[int]] = {}
    for entry in found.unchecked:
        reasons.setdefault(entry.reason, []).append(s.position(entry.line))
    if reasons:
        rows = [(t.text(reason), stated(t, len(lines)), s.names(lines)) for reason, lines in reasons.items()]
        columns = [Column(t("Reason"), width=4), numeric(t, t("Lines"), width=0.7), Column(t("Designators"), width=4)]
        blocks.append(Table(columns, rows, t("Not fully checked"), folded=len(rows) > _LONG))
    return Section("derating", t("Derating"), blocks)


def _overstressed(s: Subject, found: Derating) -> Table:
    t, rows = s.t, []
    for finding in found.findings:
        (title, unit), n, cell = _QUANTITIES[finding.quantity], s.position(finding.line), finding.source
        limit = figure(t, finding.limit, "", unit, 6)
        actual = judged(t, finding.actual, finding.limit, "", unit)
        source = Cell(cell.id, tone="code", link=f"#{anchor_of(cell)}")
        rows.append((Cell(s.name(n), link=f"#l{n}"), t.label(title), actual._replace(tone="bad"), limit, source))
    columns = [Column(t("Designators"), width=2.3), Column(t("Quantity"), width=2.1), numeric(t, t("Actual"))]
    columns += [numeric(t, t("Limit")), Column(t("Source cell"), width=6)]
    return Table(columns, rows, t("Past a limit"), folded=len(rows) > _LONG)


def improvements(s: Subject) -> Section | None:
    t, wanted = s.t, s.device.requirements
    # Without redundancy the mean life is the MTBF.
    life = wanted.get("mean_life_hours", None if s.indices.redundant else wanted.get("mtbf_hours"))
    rows = [
        (
            t.text(one.text),
            total(t, one.rate_per_1e6h, s.complete),
            judged(t, one.mean_life_hours, life, s.at_most, ""),
            s.index("reliability", one.reliability, s.at_most),
            signed(t, one.gain, as_share=True),
        )
        for one in s.result.improvements
    ]
    columns = [Column(t("Change"), width=5), numeric(t, "Λ", RATE), numeric(t, t("Mean life"), "h", 1.2)]
    columns += [numeric(t, "P(t)"), numeric(t, t("Gain in mean life"), width=1.2)]
    note = t("Each row is the result with that one change made. A spare raises Λ, since there is more to repair.")
    notes = [note] if s.complete else [note, t("The gains are of the rated lines only.")]
    return Section("improvements", t("Best improvements"), [Table(columns, rows, notes=notes)]) if rows else None


def change(s: Subject) -> Section:
    t, found, title = s.t, s.report.change, s.t("What has changed")
    if found is None:
        return Section("change", title, [Text(t("This is the device's first result."), "muted")])
    now = s.indices.rate_per_1e6h
    moved = signed(t, now - found.previous_rate, unit=RATE)
    if found.previous_rate:
        moved = moved._replace(note=signed(t, now / found.previous_rate - 1, as_share=True).text)
    items = [
        (t("Λ on {date} UTC", date=found.since), total(t, found.previous_rate, found.previous_complete, RATE)),
        (t("Λ now"), total(t, now, s.complete, RATE)),
        (t("Difference"), moved),
        (t("from the design"), signed(t, found.design, unit=RATE)),
        (t("from the reference tables"), signed(t, found.tables, unit=RATE)),
        (t("from relbase itself"), signed(t, found.code, unit=RATE)),
    ]
    blocks: list[Block] = [Facts(items)]
    if not (found.previous_complete and s.complete):
        blocks.append(
            Text(t("An incomplete result is compared here, so the difference is of rated lines only."), "warn")
        )
    if found.reasons:
        blocks.append(Notice(t("Changed inputs"), [t.text(reason) for reason in found.reasons], "muted"))
    if found.lines:
        rows: list[Row] = []
        for line in found.lines:
            difference = signed(t, (line.after or 0.0) - (line.before or 0.0))
            name = Cell(t.name(line.label), note=line.module if s.several_modules else "")
            rows.append((name, figure(t, line.before), figure(t, line.after), difference))
        columns = [Column(t("Designators"), width=3)]
        columns += [numeric(t, name, RATE) for name in (t("Before"), t("After"), t("Difference"))]
        note = t(
            "Lines shown: {n} of {all}. A dash is an absent or unrated line.", n=len(rows), all=found.changed_lines
        )
        blocks.append(Table(columns, rows, t("The lines that moved most"), notes=[note]))
    return Section("change", title, blocks)


def assumptions(s: Subject) -> Section:
    t = s.t
    blocks: list[Block] = []
    if s.result.assumptions:
        blocks.append(Notice(t("About the whole device"), [t.text(text) for text in s.result.assumptions], "muted"))
    effects: dict[str, float] = {}
    for doubt in s.result.doubts:
        effects[doubt.text] = effects.get(doubt.text, 0.0) + doubt.effect
    rows: list[Row] = [
        (
            Cell(t("A{n}", n=str(n)), anchor=f"a{n}"),
            t.text(text),
            Cell(s.names(lines), tone="muted"),
            stated(t, len(lines)),
            share(t, effects.get(text), bar=True),
        )
        for n, (text, lines) in enumerate(s.assumptions.items(), 1)
    ]
    columns = [Column(t("No."), width=0.6), Column(t("Assumption"), width=5), Column(t("Designators"), width=3.4)]
    columns.append(numeric(t, t("Lines"), width=0.8))
    if rows:
        note = t(
            "The effect is how far Λ moves if a default takes another likely value; for a stand-in or a guess, "
            "it is the share of Λ that rests on it. State the first ones first."
        )
        blocks.append(Table([*columns, numeric(t, t("Effect on Λ"), width=1.3)], rows, notes=[note]))
    of_life: dict[str, list[int]] = {}
    for part in s.result.durability.parts:
        for text in part.assumptions:
            of_life.setdefault(text, []).append(part.line)
    if of_life:
        rows = [
            (t.text(text), Cell(s.names(lines), tone="muted"), stated(t, len(lines))) for text, lines in of_life.items()
        ]
        blocks.append(Table(columns[1:], rows, t("About the life data")))
    return Section("assumptions", t("Assumptions"), blocks or [Text(t("No input was assumed."), "muted")])


def problems(s: Subject) -> Section | None:
    t, order = s.t, list(SEVERITIES)
    rows = [
        (worded(t, SEVERITIES[problem.severity]), t.text(problem.message), t.place(problem) or DASH)
        for problem in sorted(s.result.problems, key=lambda problem: order.index(problem.severity))
    ]
    columns = [Column(t("Severity"), width=1.5), Column(t("Message"), width=6), Column(t("Place"), width=3.8)]
    table = Table(columns, rows, t("All problems") if len(rows) > _LONG else "", folded=len(rows) > _LONG)
    return Section("problems", t("Problems"), [table]) if rows else None
