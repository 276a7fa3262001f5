"""The table of parts for a browser: plain HTML, with the data from which `report.js` explains each factor.

It is most of a report, so it is written straight to text, and all that lines share is worded once and kept.
"""

import json
import math
from functools import lru_cache
from typing import NamedTuple

from models.batch import RatedLine
from models.lineage import Derivation, Factor, Quantity
from models.messages import Problem
from pipelines.reports.blocks import Markup, Section, Text
from pipelines.reports.cells import anchor_of
from pipelines.reports.language import Translator
from pipelines.reports.numbers import DASH, several, significant
from pipelines.reports.sections.parts import columns, condition_columns, legend, remarks, shown_terms
from pipelines.reports.sections.subject import Subject, part_name
from pipelines.reports.terms import ORIGINS, RATE, kind_title, total
from pipelines.reports.writers.html import escape, heading_row, search_box
from sources.handbooks import shipped_library

_KEPT = 5000
_ASSUMED, _PHASE = "assumed", "phase"
_EMPTY = "<td class=n><td class=n><td>"


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


class _Pattern(NamedTuple):
    """What the lines of one derivation share."""

    #: The factors' buttons, with a `{}` for the value in each of `columns`.
    buttons: str
    columns: tuple[int, ...]
    #: The factors, then the whole formula.
    terms: tuple[Factor, ...]
    #: Where the numbers that the factors read are, and the attributes that they read.
    numbers: tuple[int, ...]
    inputs: tuple[str, ...]
    #: The origins that those attributes have unless the line says otherwise.
    origins: dict[str, str]


@lru_cache(maxsize=_KEPT)
def _pattern(derivation: Derivation) -> _Pattern:
    buttons = ""
    for name, _, marks in shown_terms(derivation):
        style = " class=bad" if "*" in marks else " class=warn" if marks.strip("¶") else ""
        symbol = escape(name).replace("{", "{{").replace("}", "}}")
        buttons += f"<button{style}><i>{symbol}</i> {{}}{marks and f'<sup>{marks}</sup>'}</button>"
    read = derivation.quantities
    return _Pattern(
        buttons,
        tuple(column for _, column, _ in shown_terms(derivation)),
        derivation.with_whole,
        tuple(dict.fromkeys(_quantity_columns(derivation))),
        tuple(dict.fromkeys(quantity.name for quantity in read if quantity.formula is None)),
        {note.attribute: _ASSUMED for note in derivation.notes if note.attribute and note.level == "assumption"},
    )


def _quantity_columns(derivation: Derivation) -> list[int]:
    terms = derivation.with_whole
    return [quantity.column for term in terms for quantity in term.quantities if quantity.column is not None]


@lru_cache(maxsize=_KEPT)
def _factor(t: Translator, factor: Factor) -> tuple[str, tuple[Quantity, ...]]:
    """Its JSON up to the list of its quantities, whose numbers differ from report to report."""
    about = [
        factor.symbol,
        t.label(factor.title),
        t.formula(factor.formula),
        [anchor_of(c) for c in factor.coefficients],
    ]
    return _json(about)[:-1], factor.quantities


@lru_cache(maxsize=_KEPT)
def _quantity(t: Translator, quantity: Quantity) -> str:
    known = shipped_library().vocabulary.attributes.get(quantity.name) if quantity.formula is None else None
    title = t.label(known.title) if known else t.formula(quantity.formula or "")
    name = quantity.name if quantity.formula is None else None
    return _json([t.formula(quantity.symbol), title, name, quantity.column, quantity.word, t.unit(quantity.unit)])


class _Data:
    """Numbers each derivation, factor, quantity and set of origins, so that it is written once."""

    def __init__(self, t: Translator) -> None:
        self._t = t
        self._derivations: dict[Derivation, int] = {}
        self._origins: dict[tuple[str, ...], int] = {}
        self._files: dict[tuple[str, str | None], int] = {}
        self._lines: list[object] = []

    def add(self, rated: RatedLine) -> None:
        line, mark, ratings = rated.line, self._t.mark, []
        for rating in rated.ratings if rated.part_rate is not None else ():
            pattern, values, phase = _pattern(rating.derivation), rating.values, rating.phase
            given = line.origins
            if phase.environment or phase.temperature:
                given = given | dict.fromkeys(phase.changes(line, shipped_library().vocabulary), _PHASE)
            origins = tuple([given.get(name) or pattern.origins.get(name, "") for name in pattern.inputs])
            ratings.append(
                (
                    self._derivations.setdefault(rating.derivation, len(self._derivations)),
                    self._origins.setdefault(origins, len(self._origins)),
                    significant(rating.rate or 0.0, 3, mark),
                    several([values[column] for column in pattern.numbers], 6, mark),
                )
            )
        self._lines.append((self._files.setdefault((line.file, line.sheet), len(self._files)), line.row, ratings))

    def _origin(self, origin: str) -> str | None:
        """None for a value that was assumed."""
        t = self._t
        if origin == _ASSUMED:
            return None
        if origin == _PHASE:
            return t("the phase's settings")
        return t.label(ORIGINS[origin]) if origin in ORIGINS else t.text(origin)

    def script(self) -> str:
        t = self._t
        factors: dict[str, int] = {}
        quantities: dict[str, int] = {}
        numbered: dict[Factor, int] = {}
        derivations = []
        for derivation in self._derivations:
            pattern = _pattern(derivation)
            for term in pattern.terms:
                if term not in numbered:
                    start, read = _factor(t, term)
                    own = [quantities.setdefault(_quantity(t, quantity), len(quantities)) for quantity in read]
                    numbered[term] = factors.setdefault(f"{start},{own}]", len(factors))
            terms = [numbered[term] for term in pattern.terms]
            derivations.append((derivation.method, terms, pattern.numbers, pattern.inputs))
        words = {
            "inputs": t("Inputs"),
            "factors": t("Factors"),
            "cells": t("Source cells"),
            "assumed": t("not stated: assumed"),
            "computed": t("computed"),
            "method": t("Method"),
            "row": t("row {n}"),
            "rate": t.unit(RATE),
        }
        data = {
            "words": words,
            "files": [t.place(Problem("", file=file, sheet=sheet)) for file, sheet in self._files],
            "origins": [[self._origin(origin) for origin in origins] for origins in self._origins],
            "derivations": derivations,
            "lines": self._lines,
        }
        text = f'{_json(data)[:-1]},"factors":[{",".join(factors)}],"quantities":[{",".join(quantities)}]}}'
        return '<script type="application/json" id="lineage">' + text.replace("<", "\\u003c") + "</script>"


@lru_cache(maxsize=1000)
def _kind(t: Translator, kind: str | None, part_class: str) -> str:
    return f"<small>{escape(kind_title(t, kind, part_class))}</small>"


def _rated_cells(t: Translator, rated: RatedLine) -> str:
    mark, heats, loads, factors = t.mark, [], [], ""
    for rating in rated.ratings:
        pattern, values = _pattern(rating.derivation), rating.values
        heat, load = condition_columns(rating.derivation)
        heats.append("" if heat is None else significant(values[heat], 3, mark))
        loads.append("" if load is None else significant(values[load], 3, mark))
        phase = f"<em>{escape(rating.phase.name)}</em>" if rating.phase.name else ""
        buttons = pattern.buttons.format(*several([values[column] for column in pattern.columns], 3, mark).split("|"))
        factors += f"<div>{phase}{buttons}</div>"
    return f"<td class=n>{' / '.join(dict.fromkeys(heats))}<td class=n>{' / '.join(dict.fromkeys(loads))}<td>{factors}"


def live_parts(s: Subject) -> Section:
    t, data, rows = s.t, _Data(s.t), []
    links = [f"<a href=#a{n}>{escape(t('A{n}', n=str(n)))}</a>" for n in range(len(s.assumptions) + 1)]
    whole = s.indices.rate_per_1e6h or math.inf
    for n, (rated, rate) in enumerate(zip(s.lines, s.rates, strict=True)):
        line = rated.line
        data.add(rated)
        said = remarks(t, rated) if rate is None or n in s.warned else None
        notes = f"<span>{escape('; '.join(said))}</span> " if said else ""
        notes += " ".join([links[number] for number in s.assumption_numbers.get(n, ())])
        notes = f"<small>{notes}</small>" if notes else ""
        if rate is None:
            style = " class=unrated" if rated.unrated else " class=idle"
            cells = f"{_EMPTY}{notes}<td class=n>{DASH}<td class=n>{DASH}<td class=n>"
        else:
            style, one = "", t.number(rated.part_rate)
            cells = f"{_rated_cells(t, rated)}{notes}<td class=n><button>{one}</button>"
            cells += f"<td class=n>{t.number(rate)}<td class=n>{escape(t.percent(rate / whole))}"
        module = f"<small>{escape(rated.module)}</small>" if s.several_modules else ""
        rows.append(
            f"<tr id=l{n}{style}><td>{escape(s.designators[n])}{module}<td>{escape(part_name(line))}"
            f"{_kind(t, line.kind, line.part_class)}<td class=n>{rated.qty}{cells}"
        )
    sum_ = total(t, s.indices.rate_per_1e6h, s.complete).text
    foot = f"<tr><td>{escape(t('Total'))}<td><td class=n>{s.indices.parts}{_EMPTY}<td class=n><td class=n>{sum_}<td>"
    hint = f'<p class="muted live">{escape(t("Click a factor or a rate for its formula and its source cells."))}</p>'
    table = (
        f'<div class="table searchable">{hint}{search_box(t)}<table id="lines">{heading_row(columns(t))}'
        f"<tbody>{chr(10).join(rows)}</tbody><tfoot>{foot}</tfoot></table></div>{data.script()}"
    )
    return Section("parts", t("Parts"), [Markup(table), Text(" ".join(legend(s)), "muted")], wide=True)
