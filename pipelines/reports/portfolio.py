"""The portfolio's index, from the warehouse's public views."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from models.messages import Problem
from pipelines.reports.blocks import Block, Cell, Column, Facts, Notice, Page, Row, Section, Table, Text
from pipelines.reports.language import Translator, translator
from pipelines.reports.reference import changed_values, refusals
from pipelines.reports.terms import (
    INDICES,
    OUTCOMES,
    RATE,
    Bound,
    figure,
    judged,
    kind_title,
    numeric,
    share,
    signed,
    stated,
    total,
    worded,
)
from pipelines.reports.writers.html import write_html
from warehouse.schema import Connection
from warehouse.store import rows

_TREND, _COSTLIEST, _REASONS = 12, 25, 5

# Rates are summed as whole numbers, since a sum of floats depends on the order in which threads finish.
_COSTLIEST_PARTS = """
    WITH by_device AS (
        SELECT coalesce(part_number, '') AS part_number, kind, class, device, sum(qty) AS qty,
               sum((least(rate_per_1e6h, 1e9) * 1e9)::BIGINT) AS rate
        FROM line_results WHERE rate_per_1e6h > 0 GROUP BY ALL)
    SELECT part_number, kind, class, count(*) AS devices, sum(qty) AS qty, sum(rate) / 1e9 AS rate,
           sum(rate) / nullif(sum(sum(rate)) OVER (), 0) AS share, first(device ORDER BY rate DESC, device) AS worst
    FROM by_device GROUP BY part_number, kind, class ORDER BY rate DESC, part_number, kind, class LIMIT ?"""
_DEVICES = """
    SELECT d.*, h.rates, h.completes, h.recorded_at, r.unmet, r.mtbf_required, r.reliability_required
    FROM device_results d
    LEFT JOIN (SELECT device, list(rate_per_1e6h ORDER BY run_id) AS rates, list(complete ORDER BY run_id) AS completes,
                      strftime(max(recorded_at), '%Y-%m-%d') AS recorded_at FROM result_history GROUP BY device) h
        USING (device)
    LEFT JOIN (SELECT device, list(requirement ORDER BY requirement) FILTER (verdict = 'fail') AS unmet,
                      max(required) FILTER (requirement = 'mtbf_hours') AS mtbf_required,
                      max(required) FILTER (requirement = 'reliability') AS reliability_required
               FROM requirements GROUP BY device) r USING (device)
    ORDER BY device"""


def render_index(con: Connection, language: str, formats: Sequence[str]) -> bytes:
    t, devices = translator(language), rows(con, _DEVICES)
    blocks: list[Block] = [_counts(t, devices), *refusals(con, t)]
    if devices:
        blocks.append(_devices(t, devices, formats))
    else:
        blocks.append(Text(t("There is no device yet. Add devices/NAME/device.yaml, and run again.")))
    sections = [Section("devices", t("Devices"), blocks)]
    if failures := _failures(con, t):
        sections.append(Section("failures", t("Devices that could not be rated"), failures))
    if parts := _costliest(con, t, devices, formats):
        sections.append(Section("costliest", t("The parts that cost the portfolio most"), [parts]))
    if overrides := changed_values(con, t, "overridden"):
        sections.append(Section("overrides", t("Overrides"), [overrides]))
    links = [(t("Reference tables"), "reference.html")]
    return write_html(Page(language, t("Reliability prediction"), t("Portfolio"), sections, links=links))


def _counts(t: Translator, devices: list[dict[str, Any]]) -> Facts:
    current = [device for device in devices if not device["stale"]]
    verdicts = [device["verdict"] for device in current]

    def count(n: int, tone: Any = "") -> Cell:
        return stated(t, n)._replace(tone=tone if n else "muted")

    items = [
        (t("Devices"), count(len(devices))),
        (t("Requirements met"), count(verdicts.count("pass"), "good")),
        (t("Not met"), count(verdicts.count("fail"), "bad")),
        (t("Undetermined"), count(verdicts.count("undetermined"), "warn")),
        (t("Incomplete"), count(sum(not device["complete"] for device in current), "warn")),
        (t("Stale or failed"), count(len(devices) - len(current), "bad")),
    ]
    return Facts(items, prominent=True)


def _link(device: str, formats: Sequence[str], note: str = "") -> Cell:
    ordered = sorted(formats, key=lambda format: format != "html")
    links = [(format.upper(), f"{quote(device, safe='', errors='replace')}/report.{format}") for format in ordered]
    return Cell(device, note=note, link=links[0][1] if links else "", links=tuple(links[1:]))


def _state(t: Translator, device: dict[str, Any]) -> Cell:
    if device["fingerprint"] is None:
        return Cell(t("failed"), tone="bad", note=t("never rated"), link="#failures")
    lacking = t("{n} {n:line|lines} unrated", n=device["unrated_lines"]) if device["unrated_lines"] else ""
    if device["stale"]:
        return Cell(t("stale"), tone="bad", note=t("last good result"), link="#failures")
    return Cell(t("complete")) if device["complete"] else Cell(t("incomplete"), tone="warn", note=lacking)


def _trend(t: Translator, device: dict[str, Any]) -> Cell:
    rates = (device["rates"] or [])[-_TREND:]
    if len(rates) < 2 or not rates[-2]:
        return signed(t, None)._replace(note=device["recorded_at"] or "")
    note = device["recorded_at"] if all(device["completes"][-2:]) else t("of rated lines only")
    return signed(t, rates[-1] / rates[-2] - 1, as_share=True)._replace(trend=tuple(rates), note=note)


def _devices(t: Translator, devices: list[dict[str, Any]], formats: Sequence[str]) -> Table:
    found: list[Row] = []
    for device in devices:
        if device["fingerprint"] is None:
            found.append((device["device"], "", _state(t, device), *[figure(t, None)] * 5))
            continue
        bound: Bound = "" if device["complete"] else "≤"
        unmet = "; ".join(t.label(INDICES[name][0]) for name in device["unmet"] or ())
        verdict = worded(t, OUTCOMES[device["verdict"]], unmet)
        mission = [
            t("t = {hours} h", hours=device["mission_hours"]),
            t("with redundancy") if device["redundant"] else "",
        ]
        survival = judged(t, device["reliability"], device["reliability_required"], bound, None)
        link = _link(device["device"], formats, "" if device["name"] == device["device"] else device["name"] or "")
        found.append(
            (
                # Only the HTML of a stale report says that it is stale.
                link._replace(links=()) if device["stale"] else link,
                verdict._replace(tone="muted") if device["stale"] else verdict,
                _state(t, device),
                total(t, device["rate_per_1e6h"], device["complete"]),
                judged(t, device["mtbf_hours"], device["mtbf_required"], bound, ""),
                survival._replace(note=", ".join(filter(None, mission))),
                share(t, device["assumed_share"]),
                _trend(t, device),
            )
        )
    columns = [Column(t("Device")), Column(t("Requirements")), Column(t("Result")), numeric(t, "Λ", RATE)]
    columns += [numeric(t, "T₀", "h"), numeric(t, "P(t)"), numeric(t, t("On assumptions")), numeric(t, t("Trend of Λ"))]
    note = t("Λ and T₀ are of all parts, spare or not. The trend compares the last two results.")
    return Table(columns, found, searchable=True, notes=[note])


def _failures(con: Connection, t: Translator) -> list[Block]:
    query = """SELECT device, message, severity, file, "row", "column", sheet FROM problems
               WHERE stage = 'failure' ORDER BY device, severity, file, "row", "column", sheet, message"""
    found: dict[str, list[str]] = {}
    for device, *problem in con.execute(query).fetchall():
        found.setdefault(device, []).append(t.problem(Problem(*problem)))
    blocks: list[Block] = []
    for device, reasons in found.items():
        rest = [t("{n} {n:other|others}", n=len(reasons) - _REASONS)] if len(reasons) > _REASONS else []
        blocks.append(Notice(device, reasons[:_REASONS] + rest, "bad"))
    return blocks


def _costliest(con: Connection, t: Translator, devices: list[dict[str, Any]], formats: Sequence[str]) -> Table | None:
    found = [
        (
            part["part_number"] or Cell(t("no part number"), tone="muted"),
            kind_title(t, part["kind"], part["class"]),
            stated(t, part["qty"]),
            stated(t, part["devices"]),
            _link(part["worst"], formats)._replace(links=()),
            figure(t, part["rate"]),
            share(t, part["share"], bar=True),
        )
        for part in rows(con, _COSTLIEST_PARTS, _COSTLIEST)
    ]
    columns = [Column(t("Part")), Column(t("Kind")), numeric(t, t("Qty")), numeric(t, t("In devices"))]
    columns += [Column(t("Most in")), numeric(t, "Λ", RATE), numeric(t, t("Share"))]
    notes = [t("Each device counts once. Parts without a number are grouped by kind.")]
    if any(device["stale"] or not device["complete"] for device in devices):
        notes.append(t("Unrated lines are left out, and a stale device counts with its last good result."))
    return Table(columns, found, notes=notes) if found else None
