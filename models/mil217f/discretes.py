"""Sections 6.1 to 6.10: diodes, transistors and thyristors."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import arrhenius, base, flag_outside, load, place, times_units, within
from models.mil217f.service import in_hybrid, in_service
from models.mil217f.thermal import junction, rated_power
from models.parts import Parts
from models.traced import Choice, Traced, choose, exp, first, join, ln, maximum, minimum, product, where


def temperature_factor(parts: Parts, book: Book, hot: Traced) -> Traced:
    """πT of every discrete part but the RF power transistor."""
    return arrhenius(book.value(*place(parts.rows.heat)), hot, book.constants("5.8-arrhenius").T0)


def _rated(parts: Parts, book: Book, rate: Traced, hot: Traced, **factors: Traced) -> Traced:
    bare = product(base=rate, temperature=temperature_factor(parts, book, hot), **factors)
    return in_service(parts, book, times_units(parts, bare))


def semiconductor(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """λb·πT, times these factors, πQ and πE."""
    return _rated(parts, book, base(parts, book), junction(parts, book), **factors)


def _voltage(parts: Parts) -> Traced:
    return load(parts, "voltage_stress", "voltage", "rated_voltage")


def _blocking_stress(parts: Parts, book: Book, row: str) -> Traced:
    """πS of diodes and thyristors."""
    c, u = book.row("6-piS", row), _voltage(parts)
    return where(u <= c.knee, c.low, u**c.power)


def _application(parts: Parts, book: Book, packaged: Traced) -> Traced:
    return first((in_hybrid(parts, book), lambda: book.constants("5.5").application), otherwise=lambda: packaged)


def _use(parts: Parts) -> Choice:
    given = parts.choice("mode")
    taken = given.map(lambda mode: "switching" if mode in ("switching", "pulsed") else "linear")
    text = say("the handbook has no mode {given} for this kind: {taken} stands in")
    return taken.noted("assumption", ~given.among("linear", "switching"), text, given=given, taken=taken)


def _construction(parts: Parts, book: Book) -> Traced:
    return book.value("6.1-piC", parts.choice("contact_construction"))


def diode(parts: Parts, book: Book) -> Traced:
    """6.1. Regulators have no πS."""
    stress = {"stress": _blocking_stress(parts, book, parts.rows.load)} if parts.rows.load else {}
    return semiconductor(parts, book, **stress, construction=_construction(parts, book))


def suppressor(parts: Parts, book: Book) -> Traced:
    """6.1. The rated power of a suppressor is that of a pulse, and says nothing of its dissipation."""
    hot = junction(parts, book, by_rating=False)
    return _rated(parts, book, base(parts, book), hot, construction=_construction(parts, book))


def rf_diode(parts: Parts, book: Book, **factors: Traced) -> Traced:
    """6.2."""
    flag_outside(parts, book, "rf_diode_frequency", "frequency")
    return semiconductor(parts, book, **factors)


def pin_diode(parts: Parts, book: Book) -> Traced:
    c, watts = book.row("6-piR", "pin"), within(parts, book, "pin_power", parts.rated_power, "rated_power")
    return rf_diode(parts, book, rating=where(watts <= c.knee, c.low, c.slope * ln(watts) - c.offset))


def varactor(parts: Parts, book: Book) -> Traced:
    row = choose(parts.choice("mode").among("multiplier"), "varactor.multiplier", "varactor.tuning")
    return rf_diode(parts, book, application=_application(parts, book, book.value("6-piA", row)))


def _bipolar_factors(parts: Parts, book: Book) -> dict[str, Traced]:
    r, s, watts = book.row("6-piR", "bipolar"), book.row("6-piS", "bipolar"), rated_power(parts, book)
    return {"rating": where(watts <= r.knee, r.low, watts**r.power), "stress": s.scale * exp(s.slope * _voltage(parts))}


def bipolar(parts: Parts, book: Book) -> Traced:
    """6.3."""
    flag_outside(parts, book, "bipolar_frequency", "frequency")
    application = _application(parts, book, book.value("6-piA", join("bipolar", _use(parts))))
    return semiconductor(parts, book, application=application, **_bipolar_factors(parts, book))


def field_effect(parts: Parts, book: Book) -> Traced:
    """6.4."""
    flag_outside(parts, book, "fet_frequency", "frequency")
    watts = rated_power(parts, book)
    application = first(
        (watts < book.table("6-piA").bands["fet.power"][0].low, lambda: book.value("6-piA", join("fet", _use(parts)))),
        otherwise=lambda: book.band("6-piA", "fet.power", watts),
    )
    return semiconductor(parts, book, application=_application(parts, book, application))


def rf_bipolar(parts: Parts, book: Book) -> Traced:
    """6.6."""
    flag_outside(parts, book, "rf_bipolar_power", "rated_power")
    return semiconductor(parts, book, **_bipolar_factors(parts, book))


def output_power(parts: Parts) -> Traced:
    text = say("output_power is not stated: the rated power is taken for it")
    by_rating = ~parts.stated("output_power") & parts.stated("rated_power")
    return where(by_rating, parts.rated_power.noted("assumption", True, text, "output_power"), parts.output_power)


def _microwave_rate(parts: Parts, book: Book, table_id: str, frequency_span: str, power_span: str) -> Traced:
    """λb of 6.7 and 6.8. It is exponential in both arguments, so they are held at the edges of its table."""
    c = book.constants(table_id)
    hertz = within(parts, book, frequency_span, parts.frequency, "frequency", "edge", "edge")
    watts = within(parts, book, power_span, output_power(parts), "output_power", "edge", "edge")
    return c.scale * exp(c.frequency * hertz / book.constants("3.4-units").GHz + c.power * watts)


def _matching(parts: Parts, book: Book) -> Traced:
    return book.value("6.8-piM", parts.choice("matching"))


def rf_power(parts: Parts, book: Book) -> Traced:
    """6.7."""
    c, u, a = book.row("6.7-piT", parts.choice("metallisation")), _voltage(parts), book.constants("6.7-piA")
    text = say("overstressed: the model of RF power transistors ends at a voltage_stress of {most:g}")
    parts.guard("refusal", u > c.most, text, "voltage_stress", most=c.most)
    heat = arrhenius(c.B, junction(parts, book, "rf_power_junction"), c.T0)
    pulsed = a.slope * minimum(maximum(parts.duty, a.least), a.most) + a.offset
    application = where(parts.choice("mode").among("pulsed"), pulsed, book.value("6-piA", "rf_power.continuous"))
    rate = product(
        base=_microwave_rate(parts, book, "6.7", "rf_power_frequency", "rf_power_output"),
        temperature=where(u <= c.knee, c.low, c.slope * (u - c.offset)) * heat,
        application=_application(parts, book, application),
        matching=_matching(parts, book),
    )
    return in_service(parts, book, rate)


def gaas_fet(parts: Parts, book: Book) -> Traced:
    """6.8."""
    c = book.constants("6.8")
    flag_outside(parts, book, "gaas_low_frequency", "frequency")
    low = output_power(parts) < c.knee
    rate = where(low, c.low, _microwave_rate(parts, book, "6.8", "gaas_frequency", "gaas_output"))
    row = choose(low | parts.choice("mode").among("pulsed"), "gaas_fet.pulsed", "gaas_fet.continuous")
    application = _application(parts, book, book.value("6-piA", row))
    return _rated(parts, book, rate, junction(parts, book), application=application, matching=_matching(parts, book))


def rf_fet(parts: Parts, book: Book) -> Traced:
    """6.9."""
    flag_outside(parts, book, "rf_fet_power", "power")
    table_id, family = place(parts.rows.base)
    rate = book.value(table_id, join(family, parts.choice("fet_type"), separator="_"))
    return _rated(parts, book, rate, junction(parts, book))


def thyristor(parts: Parts, book: Book) -> Traced:
    """6.10."""
    amperes = within(parts, book, "thyristor_current", parts.rated_current, "rated_current")
    rating = amperes ** book.row("6-piR", "thyristor").power
    return semiconductor(parts, book, rating=rating, stress=_blocking_stress(parts, book, "thyristor"))
