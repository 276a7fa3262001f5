"""The durability of each line, from its data sheet's figures and its rate."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from models.batch import RatedLine
from models.device import Device
from models.durability import life
from models.handbook import Coefficient, Library
from models.line import Line
from models.messages import InputError, Problem, say

#: The id of the table in which a reference document gives life data by part number, and that table's columns.
PART_LIVES = "part_lives"
LIFE_DATA = ("min_life_hours", "gamma_life_hours", "life_gamma", "storage_years")
_STORAGE_FACTORS = ("storage_temperature_factor", "storage_environment_factor")


@dataclass(frozen=True)
class PartLife:
    """What the data allow to be said of one part; the rest is None."""

    #: The line's position among the device's lines.
    line: int
    #: From the data sheet.
    min_life_hours: float | None
    gamma_life_hours: float | None
    life_gamma: float | None
    storage_years: float | None
    #: In the real conditions: formulas 7 and 8.
    resource_hours: float | None
    service_years: float | None
    #: The life model: v, m, σ, Tр.max, Tx.max, Tож.max, Tλ, x₁ and x₂.
    variation: float | None
    mean_resource_hours: float | None
    sigma_hours: float | None
    max_resource_hours: float | None
    max_storage_hours: float | None
    max_standby_hours: float | None
    crossover_hours: float | None
    crossover_survival: float | None
    standby_survival: float | None
    assumptions: tuple[str, ...]
    #: The cells of a reference document that gave any of the data.
    cells: tuple[Coefficient, ...]


def usage(device: Device) -> float:
    """Kи.э: as stated, or else the share of the mission in operation."""
    return device.usage or device.operating_share


def with_listed_lives(lines: Sequence[Line], library: Library) -> None:
    """Give lines the life data that reference documents list for their part numbers, and check each line's."""
    problems = []
    for line in lines:
        listings = _listings(line, library)
        if len(listings) > 1:
            text = say(
                "several documents give life data for this part: those of {first} are taken",
                first=listings[0][0].document,
            )
            line.problems.append(Problem(text, "warning", line.file, line.row, None, line.sheet))
        for cell in listings[0] if listings else ():
            if cell.column_key not in line.attributes:
                line.attributes[cell.column_key], line.origins[cell.column_key] = cell.value, cell.id
        least, promised = line.attributes.get("min_life_hours"), line.attributes.get("gamma_life_hours")
        if line.counts and least and promised and float(promised) < float(least):
            text = say(
                "the data sheet's resource of {resource:g} h (from {origin}) is under its minimum life of {least:g} h",
                resource=promised,
                origin=line.origins.get("gamma_life_hours", line.file),
                least=least,
            )
            problems.append(Problem(text, "error", line.file, line.row, "gamma_life_hours", line.sheet))
    if problems:
        raise InputError.of(problems)


def _listings(line: Line, library: Library) -> list[list[Coefficient]]:
    """The line's row in each document that lists its part number."""
    return [
        [table.cells[position] for position in table.grid[table.rows[line.part_key, None]] if position >= 0]
        for table in library.tables_named(PART_LIVES)
        if (line.part_key, None) in table.rows
    ]


def part_lives(device: Device, lines: Sequence[RatedLine], library: Library, c: life.Constants) -> list[PartLife]:
    """One for each counted line that has any life data."""
    data = set(LIFE_DATA) - {"life_gamma"}
    known = [n for n, line in enumerate(lines) if line.line.counts and not data.isdisjoint(line.line.attributes)]
    if not known:
        return []

    def column(name: str, default: float = np.nan) -> np.ndarray:
        return np.array([lines[n].line.attributes.get(name, default) for n in known], float)

    defaults = {name: library.vocabulary.number(name) for name in ("life_gamma", *_STORAGE_FACTORS)}
    least, promised, years = column("min_life_hours"), column("gamma_life_hours"), column("storage_years")
    gamma = np.where(np.isnan(promised), np.nan, column("life_gamma", defaults["life_gamma"]))
    rate = np.array([_operating_rate(device, lines[n]) for n in known])
    with np.errstate(all="ignore"):
        resource = life.resource(rate, promised, least, c)
        chi = c.quantile(gamma)
        v = life.variation(promised, least, chi, c)
        mean = life.mean_resource(promised, v, chi, np.maximum(column("stress", 1.0), c.least_load))
        storage = life.longest_storage(years * c.year, v, c)
        standby = storage / math.prod(column(name, defaults[name]) for name in _STORAGE_FACTORS)
        crossover = life.crossover(rate, least, mean, v * mean, c)
        figures = [
            *(least, promised, gamma, years, resource, resource / (usage(device) * c.year)),
            *(v, mean, v * mean, (1 + c.cut * v) * mean, storage, standby, crossover),
            np.exp(-rate * life.PER_MILLION * (crossover - least)),
            np.where(np.isnan(standby), np.nan, 1 - life.worn_out(standby, mean, v * mean, c)),
        ]
    rows = [[value if math.isfinite(value) else None for value in row] for row in np.column_stack(figures).tolist()]
    return [
        PartLife(n, *row, _assumptions(lines[n].line, defaults, c), _cells(lines[n].line, library))  # type: ignore[call-arg,arg-type]
        for n, row in zip(known, rows, strict=True)
    ]


def _operating_rate(device: Device, line: RatedLine) -> float:
    """λэ of one part while it operates, as a mean over the operating phases."""
    if not line.ratings or any(rating.rate is None for rating in line.ratings):
        return math.nan
    return math.fsum((rating.rate or 0.0) * rating.phase.share for rating in line.ratings) / device.operating_share


def _cells(line: Line, library: Library) -> tuple[Coefficient, ...]:
    return tuple(
        cell for row in _listings(line, library) for cell in row if line.origins.get(cell.column_key) == cell.id
    )


def _assumptions(line: Line, defaults: dict[str, float], c: life.Constants) -> tuple[str, ...]:
    stated, said = line.attributes, []
    if "min_life_hours" not in stated or "gamma_life_hours" not in stated:
        return (say("the resource needs both min_life_hours and gamma_life_hours"),)
    for name in ("life_gamma", *(_STORAGE_FACTORS if "storage_years" in stated else ())):
        if name not in stated:
            said.append(say("{name} is not stated: {value} is assumed", name=name, value=f"{defaults[name]:g}"))
    if float(stated.get("life_gamma", 0)) >= max(c.quantiles):
        said.append(say("the life model needs a life_gamma under {top:g} %", top=max(c.quantiles)))
    if "stress" not in stated:
        said.append(say("no load is stated: the life model takes the data sheet's resource as it is"))
    elif float(stated["stress"]) < c.least_load:
        said.append(say("the life model holds the load at {least:g}", least=c.least_load))
    return tuple(said)
