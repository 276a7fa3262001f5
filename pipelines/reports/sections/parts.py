"""The table of parts with every factor, after the textbook's table 7.4, for paper and for spreadsheets."""

import re
from functools import lru_cache

from models.batch import RatedLine, Rating
from models.lineage import Derivation, Factor
from pipelines.reports.blocks import Cell, Column, Row, Section, Table
from pipelines.reports.language import Translator
from pipelines.reports.numbers import SPACE
from pipelines.reports.sections.subject import Subject, part_name
from pipelines.reports.terms import RATE, STATUSES, figure, kind_title, numeric, share, stated, total

#: The inputs that have a column of their own.
CONDITIONS = ("temperature", "stress")


def _marks(factor: Factor) -> str:
    """The marks of the statuses among the values that a factor reads."""
    read = {cell.status for cell in factor.coefficients}
    return "".join(status.mark for name, status in STATUSES.items() if name in read)


@lru_cache(maxsize=5000)
def shown_terms(derivation: Derivation) -> tuple[tuple[str, int, str], ...]:
    """The symbol, column and marks of each factor; then of what else the formula names, such as a count of holes."""
    found = [(factor.symbol, factor.column, _marks(factor)) for factor in derivation.terms]
    if whole := derivation.whole:
        named = set(re.split(r"[\s·/^(),+−]+", whole.formula))
        found += [(q.symbol, q.column, "") for q in whole.quantities if q.column is not None and q.symbol in named]
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=5000)
def condition_columns(derivation: Derivation) -> tuple[int | None, ...]:
    """Where a line's values hold each of `CONDITIONS`; None for one that its formula does not read."""
    inputs = {quantity.name: quantity.column for quantity in derivation.quantities if quantity.formula is None}
    return tuple(inputs.get(name) for name in CONDITIONS)


def remarks(t: Translator, rated: RatedLine) -> list[str]:
    """Why a line has no rate, and what it was warned of."""
    if not rated.line.counts:
        return [t("non-electrical") if rated.line.fitted else t("not fitted")]
    said = [t.text(text) for text in rated.warnings]
    if rated.line.problems:
        said += [t.text(problem.message) for problem in rated.line.problems if problem.severity == "warning"]
    if rated.part_rate is None:
        said[:0] = [t("not rated: {reason}", reason=t.text(reason)) for reason in rated.refusals]
    return said


def legend(s: Subject) -> list[str]:
    t, read = s.t, {cell.status for cell in s.cells}
    said = [t("t is the air temperature at the part, s its load factor, and n counts all copies of the module.")]
    if len(s.device.phases) > 1:
        said.append(t("The factors are those of each operating phase; λ is the mean over the mission."))
    if marks := [
        f"{status.mark}{SPACE}{t.label(status.name)}"
        for name, status in STATUSES.items()
        if status.mark and name in read
    ]:
        said.append(t("A factor is marked if it reads a value that is: {marks}.", marks=", ".join(marks)))
    if s.assumptions:
        said.append(t("A1, A2 and so on are the numbers of the assumptions."))
    return said


def columns(t: Translator) -> list[Column]:
    return [
        Column(t("Designators"), width=1.7),
        Column(t("Part"), width=2.6),
        numeric(t, "n", width=0.55),
        numeric(t, "t", "°C", 0.6),
        numeric(t, t("s"), width=0.65),
        Column(t("Factors"), width=7.6),
        numeric(t, "λ", RATE, 1.25),
        numeric(t, "n·λ", RATE, 1.25),
        numeric(t, t("Share"), width=0.9),
    ]


def _notes(s: Subject, position: int) -> str:
    numbers = ", ".join(s.t("A{n}", n=str(n)) for n in s.assumption_numbers.get(position, ()))
    return "; ".join(filter(None, [*remarks(s.t, s.lines[position]), numbers]))


def _shown(rated: RatedLine) -> tuple[Rating, ...]:
    return () if rated.part_rate is None else rated.ratings


def _conditions(rating: Rating) -> list[float | None]:
    return [None if column is None else rating.values[column] for column in condition_columns(rating.derivation)]


def printed_parts(s: Subject) -> Section:
    """A row for each line. Its formula and factors share a cell, since each kind has its own."""
    t = s.t
    rows: list[Row] = []
    for n, (rated, rate) in enumerate(zip(s.lines, s.rates, strict=True)):
        line, ratings = rated.line, _shown(rated)
        found = [_conditions(rating) for rating in ratings]
        conditions = ["\n".join(t.number(values[k]) for values in found) for k in range(len(CONDITIONS))]
        factors, notes = "\n".join(_factors(t, rating) for rating in ratings), _notes(s, n)
        formulas = dict.fromkeys(f"{r.derivation.method}: {t.formula(r.derivation.formula)}" for r in ratings)
        about = Cell(factors, note="; ".join(filter(None, [*formulas, notes])))
        rows.append(
            (
                Cell(s.designators[n], note=rated.module if s.several_modules else ""),
                Cell(part_name(line), note=kind_title(t, line.kind, line.part_class)),
                stated(t, rated.qty),
                *conditions,
                about if ratings else Cell(notes, tone="bad" if rated.unrated else "muted"),
                figure(t, rated.part_rate),
                figure(t, rate),
                share(t, s.share(rate)),
            )
        )
    rows.append(
        (t("Total"), "", stated(t, s.indices.parts), *[""] * 4, total(t, s.indices.rate_per_1e6h, s.complete), "")
    )
    return Section("parts", t("Parts"), [Table(columns(t), rows, notes=legend(s))], wide=True)


def _factors(t: Translator, rating: Rating) -> str:
    named = [
        f"{symbol}{SPACE}={SPACE}{t.number(rating.values[column])}{marks}"
        for symbol, column, marks in shown_terms(rating.derivation)
    ]
    return (f"{rating.phase.name}: " if rating.phase.name else "") + ";  ".join(named)


def spread_parts(s: Subject) -> Section:
    """A column for each factor. A line has a row for each operating phase, and its own figures on the first."""
    t = s.t
    symbols = list(dict.fromkeys(term[0] for derivation in s.derivations for term in shown_terms(derivation)))
    head = [Column(t("Designators"), width=2), Column(t("Module"), width=1.5), Column(t("Part"), width=2.5)]
    head += [Column(t("Kind"), width=3), numeric(t, "n"), numeric(t, "λ", RATE), numeric(t, "n·λ", RATE)]
    head += [numeric(t, t("Share")), Column(t("Notes"), width=4), Column(t("Phase"), width=1.3), Column(t("Method"))]
    head += [
        Column(t("Formula"), width=4),
        numeric(t, t("λ in the phase"), RATE),
        numeric(t, "t", "°C"),
        numeric(t, t("s")),
    ]
    head += [numeric(t, symbol) for symbol in symbols]
    rows: list[Row] = []
    for n, (rated, rate) in enumerate(zip(s.lines, s.rates, strict=True)):
        line = rated.line
        names = s.designators[n], rated.module, part_name(line), kind_title(t, line.kind, line.part_class)
        notes = Cell(_notes(s, n), tone="bad" if rated.unrated else "")
        own: Row = stated(t, rated.qty), figure(t, rated.part_rate), figure(t, rate), share(t, s.share(rate)), notes
        for row in [_spread(t, rating, symbols) for rating in _shown(rated)] or [()]:
            rows.append((*names, *own, *row, *[""] * (len(head) - len(names) - len(own) - len(row))))
            own = ("",) * len(own)
    return Section("parts", t("Parts"), [Table(head, rows, searchable=True, notes=legend(s))], wide=True)


def _spread(t: Translator, rating: Rating, symbols: list[str]) -> Row:
    found: dict[str, Cell] = {}
    for symbol, column, marks in shown_terms(rating.derivation):
        cell = figure(t, rating.values[column])
        found.setdefault(symbol, cell._replace(text=cell.text + marks))
    about = rating.phase.name, rating.derivation.method, t.formula(rating.derivation.formula), figure(t, rating.rate)
    return *about, *(figure(t, value) for value in _conditions(rating)), *(found.get(name, "") for name in symbols)
