"""What to change: less load, a lower temperature, better quality or a spare module, ranked by effect."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from models.batch import Batch, RatedLine
from models.device import Module
from models.messages import say
from models.structure import Structure
from models.variants.trials import Variant, effective, rows_reading

Action = Literal["load", "temperature", "quality", "spare"]

#: The changes that are tried: the load as a share of what it is, the cooling in °C, and the acceptance level.
LOAD_SHARE, COOLING, LEVEL = 0.5, 10, "5"
#: How many of each action are kept, and how many of all.
_EACH, _ALL = 5, 12
#: Each action is tried on at most this many lines or modules: those where it takes most off Λ, or that fail most.
_TRIED = 20


@dataclass(frozen=True)
class Improvement:
    action: Action
    text: str
    #: The module, the class of parts, or the line's designators; empty for the whole device.
    target: str
    #: The device's figures with this one change made.
    rate_per_1e6h: float
    mean_life_hours: float
    reliability: float
    #: The rise in mean life, as a share of what it is now. Improvements are ranked by it.
    gain: float


class Improvements:
    def __init__(self, batch: Batch, cooler: Variant) -> None:
        self._batch = batch
        rated = ~np.isnan(batch.part_rates)[batch.line_of_row]
        self._by_name = {"temperature": cooler, "quality": Variant(np.flatnonzero(rated), "quality", LEVEL)}
        for name in ("stress", "voltage_stress"):
            rows = np.flatnonzero(rows_reading(batch, name) & rated)
            self._by_name[name] = Variant(rows, name, effective(batch, name)[rows] * LOAD_SHARE)
        self.variants = [variant for variant in self._by_name.values() if variant is not cooler]

    def results(self, structures: Sequence[Structure]) -> list[list[Improvement]]:
        batch = self._batch
        # A change that would raise a line's rate, or leave it unrated, is not made on that line.
        savings = {name: np.fmax(-variant.line_changes(batch), 0.0) for name, variant in self._by_name.items()}
        found = []
        for number, structure in enumerate(structures):
            own = slice(batch.bounds[number], batch.bounds[number + 1])
            options = _Options(structure, batch.lines[own], batch.devices[number].mission_hours)
            found.append(options.ranked({name: saved[own] for name, saved in savings.items()}, batch.qty[own]))
        return found


class _Options:
    """The improvements of one device."""

    def __init__(self, structure: Structure, lines: list[RatedLine], mission_hours: float) -> None:
        self._structure, self._lines, self._mission = structure, lines, mission_hours

    def ranked(self, savings: dict[str, np.ndarray], qty: np.ndarray) -> list[Improvement]:
        if not math.isfinite(self._structure.mean_life):
            return []
        groups = (self._loads(savings, qty), self._cooling(savings["temperature"]), self._quality(savings["quality"]))
        best = [option for group in (*groups, self._spares()) for option in _best(group, _EACH)]
        return _best(best, _ALL)

    def _outcome(self, action: Action, text: str, target: str, changed: Structure) -> Improvement:
        gain = changed.mean_life / self._structure.mean_life - 1
        reliability = float(changed.reliability(self._mission))
        return Improvement(action, text, target, changed.total_rate, changed.mean_life, reliability, gain)

    def _saving(self, saved: np.ndarray, positions: Sequence[int]) -> Structure:
        rates = dict(self._structure.rates)
        for n in positions:
            line = self._lines[n]
            rates[line.module] = max(rates[line.module] - float(saved[n]) * line.line.qty, 0.0)
        return Structure(self._structure.root, rates)

    def _loads(self, savings: dict[str, np.ndarray], qty: np.ndarray) -> Iterator[Improvement]:
        texts = {
            "stress": say("halve the load of {parts}"),
            "voltage_stress": say("halve the voltage load of {parts}"),
        }
        for name, text in texts.items():
            saved = savings[name]
            for n in self._leaders(saved * qty):
                label = self._lines[n].line.label
                yield self._outcome("load", text.format(parts=label), label, self._saving(saved, [n]))

    def _leaders(self, saved: np.ndarray) -> list[int]:
        """The lines that save most; in each module where there is redundancy, since a spare hides some savings."""
        taken: dict[str, int] = {}
        leaders = []
        redundant = self._structure.root.redundant
        for n in np.argsort(-saved, kind="stable")[: None if redundant else _EACH].tolist():
            module = self._lines[n].module
            taken[module] = taken.get(module, 0) + 1
            if saved[n] > 0 and taken[module] <= _EACH:
                leaders.append(n)
        return leaders[:_TRIED]

    def _cooling(self, saved: np.ndarray) -> Iterator[Improvement]:
        helped = np.flatnonzero(saved).tolist()
        text = say("cool the whole device by {degrees:g} °C", degrees=COOLING)
        yield self._outcome("temperature", text, "", self._saving(saved, helped))
        by_module = _grouped(helped, [self._lines[n].module for n in helped])
        ranked = sorted(by_module.items(), key=lambda item: -sum(saved[n] * self._lines[n].qty for n in item[1]))
        for module, positions in ranked[:_TRIED] if len(ranked) > 1 else ():
            text = say("cool module {module} by {degrees:g} °C", module=module, degrees=COOLING)
            yield self._outcome("temperature", text, module, self._saving(saved, positions))

    def _quality(self, saved: np.ndarray) -> Iterator[Improvement]:
        helped = np.flatnonzero(saved).tolist()
        for name, positions in _grouped(helped, [self._lines[n].line.part_class for n in helped]).items():
            text = say("buy parts of class {name} at acceptance level {level}, or its equal", name=name, level=LEVEL)
            yield self._outcome("quality", text, name, self._saving(saved, positions))

    def _spares(self) -> Iterator[Improvement]:
        root, rates = self._structure.root, self._structure.rates
        modules = [module for module, _ in root.walk() if module is not root]
        for module in sorted(modules, key=lambda m: -Structure(m, rates).total_rate)[:_TRIED]:
            text = say("add a spare module {module}", module=module.path)
            yield self._outcome("spare", text, module.path, Structure(_with_spare(root, module), rates))


def _with_spare(module: Module, spared: Module) -> Module:
    """The tree with one more copy of a module. Among members that stand in for each other, it is one more member."""
    inner = []
    for child in module.modules:
        if child is spared:
            as_member = module.need_members is not None and child.need == child.count
            inner.append(replace(child, count=child.count + 1, need=child.need + as_member))
        else:
            inner.append(_with_spare(child, spared))
    return replace(module, modules=inner)


def _grouped(positions: list[int], keys: list[str]) -> dict[str, list[int]]:
    groups: dict[str, list[int]] = {}
    for position, key in zip(positions, keys, strict=True):
        groups.setdefault(key, []).append(position)
    return groups


def _best(options: Iterator[Improvement] | list[Improvement], most: int) -> list[Improvement]:
    return sorted((option for option in options if 1e-6 < option.gain < math.inf), key=lambda o: -o.gain)[:most]
