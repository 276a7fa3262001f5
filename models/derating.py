"""Derating: holds each line's stated loads and temperature against the limits of a rule set.

A rule set is a handbook with a table `derating`, whose columns are those of `COLUMNS`. A row's key is a kind or the
start of one (`capacitor.tantalum` covers `capacitor.tantalum_chip`; `any` covers all), and the longest that fits
holds. It may go on with `@attribute=choice`, or with `@attribute` in a row of bands. An optional table
`derating_factors` has rows of bands whose factors multiply the limit of the part's own load.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product, repeat
from typing import Any, Literal, NamedTuple

from models.handbook import Band, Coefficient, Library, Table
from models.line import Line
from models.messages import InputError, say
from models.vocabulary import Kind, Vocabulary

DERATING, FACTORS = "derating", "derating_factors"
#: The columns of a rule set, with their units.
COLUMNS = {
    # Largest operating over rated value: of the kind's own load, or of one quantity.
    "load": "1",
    "voltage": "1",
    "current": "1",
    "power": "1",
    # Above `knee` the limit of the own load falls: by `slope` for each degree; or in a line to `hot_limit`
    # (by default 0) at `end`; or, with neither, at once to `hot_limit`.
    "knee": "°C",
    "slope": "1/°C",
    "end": "°C",
    "hot_limit": "1",
    # Highest temperature of the air and of the junction: as such, and below or as a share of the part's top one.
    "temperature": "°C",
    "temperature_margin": "°C",
    "junction": "°C",
    "junction_margin": "°C",
    "junction_ratio": "1",
}
_RATIOS = ("load", "voltage", "current", "power")
_SLACK = 1e-9

Cells = Mapping[str, Coefficient]


@dataclass(frozen=True, slots=True)
class Finding:
    """A line that is past a limit."""

    line: Line
    #: `load`, `voltage`, `current` or `power`, as ratios; `temperature` or `junction`, in °C.
    quantity: str
    actual: float
    limit: float
    source: Coefficient

    @property
    def message(self) -> str:
        about = {"actual": self.actual, "limit": self.limit, "rules": self.source.handbook}
        if self.quantity == "temperature":
            return say("the air is at {actual:.4g} °C, where {rules} allows {limit:.4g} °C", **about)
        if self.quantity == "junction":
            return say("the junction reaches {actual:.4g} °C, where {rules} allows {limit:.4g} °C", **about)
        if self.quantity == "voltage":
            return say("the voltage is {actual:.3g} of the rating, where {rules} allows {limit:.3g}", **about)
        if self.quantity == "current":
            return say("the current is {actual:.3g} of the rating, where {rules} allows {limit:.3g}", **about)
        if self.quantity == "power":
            return say("the power is {actual:.3g} of the rating, where {rules} allows {limit:.3g}", **about)
        return say("the load is {actual:.3g} of the rating, where {rules} allows {limit:.3g}", **about)


class Unchecked(NamedTuple):
    """A line that has not been shown to keep all its limits."""

    line: Line
    #: `partly` where its own load was checked, but something else was not.
    why: Literal["no_rule", "not_stated", "partly"]
    #: The attributes to state.
    missing: tuple[str, ...] = ()

    @property
    def reason(self) -> str:
        if self.why == "no_rule":
            return say("the rule set has no limit for {kind}", kind=self.line.kind or self.line.part_class)
        if self.why == "partly":
            return say("checked in part; not stated: {names}", names=", ".join(self.missing))
        return say("not checked; not stated: {names}", names=", ".join(self.missing))


@dataclass
class Derating:
    rule_set: str
    findings: list[Finding] = field(default_factory=list)
    unchecked: list[Unchecked] = field(default_factory=list)
    #: How many lines keep every limit that applies to them.
    passed: int = 0
    #: What was read: ids of coefficients, and (handbook, id) of the tables whose rows decided the look-ups.
    coefficient_ids: set[str] = field(default_factory=set)
    tables: set[tuple[str, str]] = field(default_factory=set)


class _Limit(NamedTuple):
    """Where a line leaves open which row applies, the limit lies from `strict` to `lenient`."""

    quantity: str
    strict: float
    lenient: float
    source: Coefficient
    #: The attributes of each operating and rated value whose ratio it limits, and the one that states the ratio.
    pairs: tuple[tuple[str, str], ...]
    ratio: str
    own: bool


def rule_sets(library: Library) -> list[str]:
    return sorted(name for name, book in library.handbooks.items() if DERATING in book.tables)


def _covers(row_key: str, kind: str) -> bool:
    start = row_key.partition("@")[0]
    return start in ("any", kind) or kind.startswith((f"{start}.", f"{start}_"))


def covered_kinds(row_key: str, vocabulary: Vocabulary) -> list[str]:
    """The kinds to which a row of a rule set could apply; none where it names an unknown attribute."""
    attribute = row_key.partition("@")[2].partition("=")[0]
    known = not attribute or attribute in vocabulary.attributes
    return [kind for kind in vocabulary.kinds if known and _covers(row_key, kind)]


def check_derating(
    lines: Sequence[Line], rule_set: str, library: Library, temperatures: Iterable[float] | float | None = None
) -> Derating:
    """Check the fitted, electrical lines. No default is used: a load that nobody stated is not a pass.

    `temperatures` gives the air at each line, or at all, for the lines that state none of their own.
    """
    if rule_set not in rule_sets(library):
        names = ", ".join(rule_sets(library))
        raise InputError(say("there is no derating rule set {name}; use one of: {names}", name=rule_set, names=names))
    tables = library.handbooks[rule_set].tables
    result = Derating(rule_set, tables={(rule_set, key) for key in (DERATING, FACTORS) if key in tables})
    rules: dict[str | None, _Rules | None] = {None: None}
    airs = temperatures if isinstance(temperatures, Iterable) else repeat(temperatures)
    for line, around in zip(lines, airs, strict=False):
        if not line.counts:
            continue
        if line.kind not in rules:
            kind = library.vocabulary.kinds.get(line.kind or "")
            rules[line.kind] = _Rules(kind, tables, result.coefficient_ids) if kind else None
        own, stated = rules[line.kind], line.attributes
        air = stated.get("temperature", None if around is None or math.isnan(around) else around)
        limits, open_names = own.limits(stated, air) if own else ((), ())
        if limits:
            _judge(line, air, limits, open_names, result)
        else:
            result.unchecked.append(Unchecked(line, "no_rule"))
    return result


def _judge(line: Line, air: Any, limits: Sequence[_Limit], open_names: tuple[str, ...], result: Derating) -> None:
    get: Any = line.attributes.get
    missing: tuple[str, ...] = ()
    found = loaded = False
    for quantity, strict, lenient, source, pairs, ratio, own in limits:
        if quantity == "temperature":
            actual = air
        elif quantity == "junction":
            rise = get("self_heating")
            if rise is None and get("power") is not None and get("thermal_resistance") is not None:
                rise = get("power") * get("thermal_resistance")
            missing += ("self_heating",) if rise is None else ()
            actual = None if air is None else air + (rise or 0)
        else:
            actual = get(ratio)
            for operating, rated in pairs:
                if get(operating) is not None and get(rated):
                    actual = max(get(operating) / get(rated), actual or 0)
            if actual is None and own and quantity == "voltage":
                actual = get("voltage_stress")
        if actual is None:
            missing += (ratio,) if ratio else tuple(name for name in pairs[0] if get(name) is None)
            continue
        loaded = loaded or own
        if actual > lenient + _SLACK:
            result.findings.append(Finding(line, quantity, actual, lenient, source))
            found = True
        elif actual > strict + _SLACK:
            missing += open_names
    if missing:
        result.unchecked.append(
            Unchecked(line, "partly" if loaded or found else "not_stated", tuple(dict.fromkeys(missing)))
        )
    elif not found:
        result.passed += 1


class _Rules:
    """The rows that can apply to one kind."""

    def __init__(self, kind: Kind, tables: Mapping[str, Table], read: set[str]) -> None:
        self.kind, self.read = kind, read
        self.rows = self._rows_of(tables[DERATING])
        self.factors = self._rows_of(tables[FACTORS]) if FACTORS in tables else {}
        self.attributes = sorted({_attribute(key) for key, _ in (*self.rows, *self.factors)} - {"", "temperature"})
        self.attributes.append("max_temperature")
        self._known: dict[tuple[Any, ...], tuple[list[_Limit], tuple[str, ...]]] = {}

    def _rows_of(self, table: Table) -> Mapping[tuple[str, Band | None], Cells]:
        cells = [cell for cell in table.cells if _covers(cell.row_key, self.kind.name)]
        starts = [cell.row_key.partition("@")[0].removeprefix("any") for cell in cells]
        longest = max(starts, key=len, default="")
        rows: dict[tuple[str, Band | None], dict[str, Coefficient]] = {}
        for cell, start in zip(cells, starts, strict=True):
            if start == longest:
                rows.setdefault((cell.row_key, cell.band), {})[cell.column_key] = cell
        return rows

    def limits(self, stated: Mapping[str, Any], air: Any) -> tuple[list[_Limit], tuple[str, ...]]:
        """The limits for a line, and the attributes that it must state to narrow them."""
        key = (air, *map(stated.get, self.attributes))
        if key not in self._known:
            given = dict(zip(("temperature", *self.attributes), key, strict=True))
            if self.kind.value_unit == "A" and given.get("rated_current") is None:
                given["rated_current"] = stated.get("value")
                key = (*key, stated.get("value"))
            if key not in self._known:
                self._known[key] = self._work_out(given)
        return self._known[key]

    def _work_out(self, given: Mapping[str, Any]) -> tuple[list[_Limit], tuple[str, ...]]:
        groups: dict[str, dict[tuple[str, Band | None], Cells]] = {}
        for row, cells in self.factors.items():
            groups.setdefault(row[0], {})[row] = cells
        scales = [[cell for cells in _fitting(group, given) for cell in cells.values()] for group in groups.values()]
        found: dict[str, list[tuple[float, float, Coefficient]]] = {}
        for cells, factors in product(_fitting(self.rows, given), product(*scales)):
            self.read.update(cell.id for cell in (*cells.values(), *factors))
            for quantity, *limit in self._row_limits(cells, math.prod(cell.value for cell in factors), given):
                found.setdefault(quantity, []).append(tuple(limit))
        limits = []
        for quantity, options in found.items():
            _, lenient, source = max(options, key=lambda option: option[1])
            own = quantity == "load" or quantity in self.kind.load
            strict = min(option[0] for option in options)
            limits.append(_Limit(quantity, strict, lenient, source, *self._names(quantity, own), own))
        needed = [name for name in self.attributes[:-1] if given[name] is None]
        tops = any(column.endswith(("_margin", "_ratio")) for cells in self.rows.values() for column in cells)
        needed += [name for name in ("temperature", *["max_temperature"] * tops) if given[name] is None]
        return limits, tuple(needed)

    def _names(self, quantity: str, own: bool) -> tuple[tuple[tuple[str, str], ...], str]:
        if quantity not in _RATIOS:
            return (), "temperature"
        pairs = tuple((name, f"rated_{name}") for name in (self.kind.load if quantity == "load" else [quantity]))
        if own and self.kind.value_unit == "A":
            pairs += (("current", "value"),)
        return pairs, "stress" if own else "voltage_stress" if quantity == "voltage" else ""

    def _row_limits(self, cells: Cells, scale: float, given: Mapping[str, Any]) -> Iterable[tuple[Any, ...]]:
        """Each quantity, with its strictest and its most lenient limit, and the cell behind the latter."""
        air, top = given["temperature"], given["max_temperature"]
        for quantity in _RATIOS:
            if quantity not in cells or (quantity == "load" and not self.kind.load):
                continue
            cell = cells[quantity]
            if quantity != "load" and quantity not in self.kind.load:
                yield quantity, cell.value, cell.value, cell
            elif air is None and "knee" in cells:
                yield quantity, 0.0, cell.value * scale, cell
            else:
                limit = _when_hot(cell.value, cells, air) * scale
                yield quantity, limit, limit, cell
        for quantity in ("temperature", "junction"):
            options = [(cells[quantity].value, cells[quantity])] if quantity in cells else []
            margin, ratio = cells.get(f"{quantity}_margin"), cells.get(f"{quantity}_ratio")
            if top is not None:
                options += [(top - margin.value, margin)] if margin else []
                options += [(top * ratio.value, ratio)] if ratio else []
            if options or margin or ratio:
                limit, source = min(options, key=lambda option: option[0], default=(math.inf, margin or ratio))
                yield quantity, -math.inf if top is None and (margin or ratio) else limit, limit, source


def _attribute(row_key: str) -> str:
    return row_key.partition("@")[2].partition("=")[0]


def _fitting(rows: Mapping[tuple[str, Band | None], Cells], given: Mapping[str, Any]) -> list[Cells]:
    """The rows that may apply: all that the line does not rule out. Between bands, the two on either side."""
    plain = [cells for (key, _), cells in rows.items() if not _attribute(key)]
    special = {row: cells for row, cells in rows.items() if _attribute(row[0])}
    unknown = [cells for (key, _), cells in special.items() if given[_attribute(key)] is None]
    chosen = []
    below: list[tuple[float, Cells]] = []
    above: list[tuple[float, Cells]] = []
    for (key, band), cells in special.items():
        value = given[_attribute(key)]
        if value is None:
            continue
        if band.holds(value) if band else str(value) == key.partition("=")[2]:
            chosen.append(cells)
        elif band:
            (below if band.high <= value else above).append((band.low, cells))
    if chosen:
        return chosen
    nearest = [pick(side, key=lambda item: item[0])[1] for pick, side in ((max, below), (min, above)) if side]
    return unknown + (plain or nearest)


def _when_hot(limit: float, cells: Cells, air: float) -> float:
    if "knee" not in cells or air <= cells["knee"].value:
        return limit
    over, hot = air - cells["knee"].value, cells["hot_limit"].value if "hot_limit" in cells else 0.0
    if "slope" in cells:
        return max(limit - cells["slope"].value * over, 0.0)
    span = cells["end"].value - cells["knee"].value if "end" in cells else 0.0
    return limit + (hot - limit) * (min(over / span, 1.0) if span > 0 else 1.0)
