"""Rates from the user's own evidence, which take the place of any handbook's model."""

from typing import Any

import numpy as np

from models.handbook import Library
from models.lookup import Book, read_cell
from models.messages import say
from models.parts import ZERO_CELSIUS, Parts, PartsTable, Words
from models.traced import Traced, exp, factor, function, lift, product, where

EVIDENCE = "evidence"
#: The id of the table in which a reference document gives makers' FIT by part number.
PART_RATES = "part_rates"


def evidence_of(table: PartsTable, library: Library) -> Words:
    """The model below that each line's evidence calls for; the most direct evidence wins."""
    keys, labels = table.word("part_key")
    tables = library.tables_named(PART_RATES)
    listed = np.array([any((key, None) in rates.rows for rates in tables) for key in labels])
    models = {
        "known": ~np.isnan(table.number("rate_per_1e6h")),
        "observed": ~np.isnan(table.number("device_hours")) | ~np.isnan(table.number("failures")),
        "makers_fit": ~np.isnan(table.number("fit")),
        "makers_report": listed[keys],
    }
    return np.select(list(models.values()), list(range(1, len(models) + 1))), ["", *models]


def known(parts: Parts, book: Book) -> Traced:
    """A known rate, used as it is."""
    return factor("known", parts.rate_per_1e6h)


def makers_fit(parts: Parts, book: Book) -> Traced:
    """A maker's FIT, stated on the line, scaled from its reference temperature."""
    scale = _acceleration(parts, book, parts.reference_temperature, parts.activation_energy)
    return product(maker=parts.fit * book.constants("units").fit, acceleration=scale)


def makers_report(parts: Parts, book: Book) -> Traced:
    """A maker's FIT from a reference document. Where two documents list a part, the higher rate is taken."""
    key, best, listed_before = parts.part_key, lift(0.0), lift(0.0)
    for rates in book.library.tables_named(PART_RATES):
        listed = key.test(lambda label, rates=rates: (label, None) in rates.rows)  # type: ignore[misc]
        reference, energy = (read_cell(rates, key, name) for name in ("reference_temperature", "activation_energy"))
        rate = product(
            maker=read_cell(rates, key, "fit") * book.constants("units").fit,
            acceleration=_acceleration(parts, book, reference, energy),
        )
        text = say("more than one reference document gives a rate for this part: the highest is taken")
        parts.guard("warning", listed & listed_before, text)
        higher = listed & (rate >= best)
        best = where(parts.aside(higher), rate, best)
        listed_before = listed_before | listed
    return best


def observed(parts: Parts, book: Book) -> Traced:
    """The upper confidence bound of a time-terminated test: χ²(CL; 2r + 2) / 2T."""
    c = book.constants("units")
    quantile = function("χ²", _chi_square)(parts.confidence / 100, 2 * parts.failures + 2)
    bound = factor("bound", quantile / (2 * parts.device_hours) * c.per_million)
    scale = factor("acceleration", _acceleration(parts, book, parts.reference_temperature, parts.activation_energy))
    text = say("reference_temperature is not stated: the observed rate is taken to hold at the part's temperature")
    unscaled = bound.noted("assumption", True, text, "reference_temperature")
    return where(parts.stated("reference_temperature"), bound * scale, unscaled)


def _chi_square(probability: Any, degrees: Any) -> Any:
    from scipy.special import chdtri

    return chdtri(degrees, 1 - probability)


def _acceleration(parts: Parts, book: Book, reference: Traced, energy: Traced) -> Traced:
    """Arrhenius' law, to the air temperature plus the self-heating that the line states."""
    dissipating = where(
        parts.stated("power") & parts.stated("thermal_resistance"),
        parts.temperature + parts.power * parts.thermal_resistance,
        parts.temperature.noted("assumption", True, say("no self-heating is stated: none is added"), "self_heating"),
    )
    hot = where(parts.stated("self_heating"), parts.temperature + parts.self_heating, dissipating).named("Tj")
    parts.limit_temperature(hot)
    k = book.constants("arrhenius").k
    return exp(energy / k * (1 / (reference + ZERO_CELSIUS) - 1 / (hot + ZERO_CELSIUS)))
