"""Section 5: microcircuits."""

from collections.abc import Callable

from models.cis.ics import doubting_size, sized
from models.lookup import Book
from models.messages import say
from models.mil217f.common import activated, environment, place, within
from models.mil217f.quality import ic_quality, learning, level
from models.mil217f.service import in_hybrid, packaged_or_bare, share_of_hybrid
from models.mil217f.thermal import junction
from models.parts import Parts
from models.traced import Choice, Traced, choose, exp, factor, first, join, lift, ln, minimum, product, where

_MOS = ("cmos", "mos")
_ROW_OF_PROCESS = {"ttl": "bipolar", "ecl": "bipolar", "bicmos": "lsttl", "cmos": "mos"}
_ROW_OF_PACKAGE = {"plastic": "nonhermetic", "glass": "glass_dip", "ceramic": "glass_dip", "metal": "can"}


def modern(value: Traced, when: Traced | bool, name: str) -> Traced:
    """The value, with the way out for the ICs that are larger than anything in the handbook's data."""
    text = say(
        "by its {name} this IC is beyond the handbook's data, so the rate is only a guess: "
        "state the maker's fit, a known rate_per_1e6h, or failures and device_hours"
    )
    return value.noted("warning", when, text, "fit", name=name)


def gates(parts: Parts, book: Book) -> Traced:
    """5.0: as stated, else from the transistors."""

    def counted() -> Traced:
        c = book.constants("5.0")
        return (parts.elements / where(parts.choice("technology").among("cmos"), c.cmos, c.other)).named("Ng")

    return first((~parts.stated("gates") & parts.stated("elements"), counted), otherwise=lambda: parts.gates)


def die_row(parts: Parts, book: Book) -> tuple[Choice, Traced, str]:
    """The row of C1 and of λg for each line, the size that picks its band, and the attribute that gives the size."""
    family = place(parts.rows.base)[1]
    if family in ("mmic", "gaas_digital"):
        return Choice.of(family), parts.elements, "elements"
    process = parts.choice("technology")
    if family in ("rom", "prom", "dram", "sram"):
        bipolar = ~process.among(*_MOS, "bicmos")
        row = choose(bipolar, parts.rows.group or f"{family}.mos", f"{family}.mos")
        if not parts.rows.group:
            text = say("the handbook has no bipolar memory of this kind: the MOS one stands in")
            row = row.noted("assumption", bipolar, text, "technology")
        return row, parts.elements, "elements"
    row = join(family, process.map(lambda name: "mos" if name in _MOS else "bipolar"))
    if family == "linear":
        return row, parts.elements, "elements"
    if family == "microprocessor":
        counted = parts.stated("gates") | parts.stated("elements")
        large = first((counted, lambda: gates(parts, book) > book.constants("5.3").gates), otherwise=lambda: 0)
        return row, modern(parts.word_bits, parts.aside(large), "gates"), "word_bits"
    return row, gates(parts, book), "gates"


def held_size(book: Book, table_id: str, row: Choice, size: Traced, name: str) -> Traced:
    """The size, held at the top of its table and flagged where it is past it."""
    bands = book.table(table_id).bands
    top = row.number(lambda key: bands[key][-1].high if key in bands else 0)
    beyond = size > top
    text = say("{name} is past the end of table {table}: its last band is taken")
    edge = top.noted("warning", True, text, name, name=name, table=book.table(table_id).id)
    return first((beyond, lambda: modern(edge, True, name)), otherwise=lambda: size)


def banded(parts: Parts, book: Book, table_id: str, column: Choice | None = None) -> Traced:
    row, size, name = die_row(parts, book)
    return doubting_size(parts, book, book.band(table_id, row, held_size(book, table_id, row, size, name), column))


def die_rate(parts: Parts, book: Book) -> Traced:
    """C1."""
    return banded(parts, book, place(parts.rows.base)[0])


def temperature_factor(parts: Parts, book: Book, hot: Traced, row: str = "") -> Traced:
    """πT, 5.8. The textbook has one row for all bipolar logic."""
    key: str | Choice = row or place(parts.rows.heat)[1]
    if not key:
        rows = book.table("5.8").rows
        own = parts.choice("technology").map(_ROW_OF_PROCESS)
        key = own.map(lambda name: name if (name, None) in rows else "bipolar")
    c = book.row("5.8", key)
    return factor("temperature", c.scale * activated(book, c.Ea, hot, c.T0))


def _pins(parts: Parts, book: Book, row: Choice) -> Traced:
    largest = book.value("5.9-pins", "nonhermetic")
    text = say("C2 is not tabulated for so many pins in this package: its formula is extended")
    pins = parts.pins.noted("warning", parts.aside(parts.pins > book.value("5.9-pins", row)), text, "pins")
    return modern(pins, parts.aside(sized(parts) & (parts.pins > largest)), "pins")


def package_rate(parts: Parts, book: Book) -> Traced:
    """C2, 5.9. A ceramic package of unknown seal is a glass-sealed DIP, and a metal one a can, if it can be one."""
    package = parts.choice("package")
    row = package.map(_ROW_OF_PACKAGE)
    surface = parts.stated("mounting") & parts.choice("mounting").among("surface")
    other_style = parts.stated("package_style") & parts.choice("package_style").among("pga", "smt")
    vague = package.among("ceramic", "metal")
    too_large = parts.aside(parts.pins > book.value("5.9-pins", row))
    row = choose(vague & (too_large | surface | other_style), "hermetic", row)
    row = row.noted(
        "assumption", vague, say("the package's seal is not stated: it is taken as {row}"), "package", row=row
    )
    c = book.row("5.9", row)
    return factor("package", c.scale * _pins(parts, book, row) ** c.power)


def assembled(parts: Parts, book: Book, die: Traced, cycling: Callable[[Traced], Traced] | None = None) -> Traced:
    """(die + C2·πE + λcyc)·πQ·πL; a die in a hybrid has no package. `cycling` gives λcyc from πQ."""

    def packaged() -> Traced:
        quality = ic_quality(parts, book)
        rate = die + package_rate(parts, book) * _environment(parts, book)
        return (rate + cycling(quality) if cycling else rate) * quality * learning(parts, book)

    return packaged_or_bare(parts, book, packaged, lambda: die + cycling(lift(1)) if cycling else die)


def _environment(parts: Parts, book: Book) -> Traced:
    if book.name != "mil217f":
        return environment(parts, book)
    exposed = ~parts.environment.among("GB", "SF") & parts.choice("package").among("plastic")
    text = say("the handbook means non-hermetic ICs for controlled environments only; its model is used all the same")
    return environment(parts, book).noted("assumption", parts.aside(exposed), text, "package")


def silicon(parts: Parts, book: Book, die: Traced, hot: Traced) -> Traced:
    """5.1 and 5.2, from C1 and Tj."""
    return assembled(parts, book, factor("die", die) * temperature_factor(parts, book, hot))


def microcircuit(parts: Parts, book: Book) -> Traced:
    return silicon(parts, book, die_rate(parts, book), junction(parts, book))


def logic_or_vlsi(parts: Parts, book: Book, die: Callable[[], Traced], vlsi: Callable[[Traced], Traced]) -> Traced:
    """CMOS logic of more gates than 5.1 covers takes the model of 5.3."""
    hot, most = junction(parts, book), book.constants("5.3").gates
    large = parts.aside((gates(parts, book) > most) & parts.choice("technology").among("cmos"))
    text = say("CMOS logic of more than {most:g} gates is rated as a VHSIC")
    return first(
        (large, lambda: modern(vlsi(hot).noted("assumption", True, text, most=most), True, "gates")),
        otherwise=lambda: silicon(parts, book, die(), hot),
    )


def logic(parts: Parts, book: Book) -> Traced:
    return logic_or_vlsi(parts, book, lambda: die_rate(parts, book), lambda hot: _vhsic(parts, book, hot))


def hybrid(parts: Parts, book: Book) -> Traced:
    """A hybrid whose contents are not listed, as one linear die."""
    die = factor("die", die_rate(parts, book)) * temperature_factor(parts, book, junction(parts, book))
    text = say("a hybrid is rated by its contents, here taken as one linear die: list each die with hybrid_function")
    return share_of_hybrid(parts, book, die).noted("warning", True, text)


def cell_factor(parts: Parts, book: Book, row: str | Choice, hot: Traced) -> Traced:
    """B1 or B2 of 5.2. Like C1, it is held at the largest memory of the table."""
    c = book.row("5.2-B", row)
    top = book.table(place(parts.rows.base)[0]).bands["prom.mos"][-1].high
    return (minimum(parts.elements, top) / c.bits) ** c.power * activated(book, c.Ea, hot, c.T0)


def with_cycling(parts: Parts, book: Book, wear: Callable[[Traced, Traced], Traced]) -> Traced:
    """An EEPROM, where `wear` gives λcyc before error correction from Tj and πQ."""
    hot = junction(parts, book)
    correction = book.value("5.2-piECC", parts.choice("error_correction"))
    die = factor("die", die_rate(parts, book)) * temperature_factor(parts, book, hot)
    return assembled(parts, book, die, lambda quality: factor("cycling", wear(hot, quality) * correction))


def eeprom(parts: Parts, book: Book) -> Traced:
    """5.2, with A1 from its table."""

    def wear(hot: Traced, quality: Traced) -> Traced:
        cell, cycles = parts.choice("eeprom_cell"), parts.write_cycles
        first_term = book.band("5.2-A1", cell, cycles) * cell_factor(parts, book, cell, hot).named("B1")

        def both() -> Traced:
            second = cell_factor(parts, book, "textured_poly_B2", hot).named("B2")
            return first_term + book.band("5.2-A2", "textured_poly", cycles) * second / quality

        terms = first((cell.among("textured_poly"), both), otherwise=lambda: first_term)
        return terms * book.constants("5.2-cycling").life / parts.design_life_hours

    return with_cycling(parts, book, wear)


def vlsi_terms(parts: Parts, book: Book, hot: Traced) -> tuple[Traced, Traced, Traced]:
    """The die, package and overstress terms of 5.3, without πE and πQ."""
    c, d = book.constants("5.3"), book.constants("5.3-piCD")
    # πCD grows with the inverse square of the feature size, which would put a modern process out a hundredfold.
    feature = within(parts, book, "feature_size", parts.feature_size, "feature_size", below="edge")
    feature = modern(feature, parts.aside(parts.feature_size < feature), "feature_size")
    area = within(parts, book, "die_area", parts.die_area, "die_area")
    qualified = level(parts, book).among("B", "S")
    die = product(
        die_base=book.value("5.3-BD", parts.choice("die_type")),
        process=book.value("5.3-piMFG", choose(qualified, "qualified", "other")),
    )
    die *= temperature_factor(parts, book, hot, "mos")
    die *= factor("complexity", d.offset + d.scale * area / d.area * (d.feature / feature) ** d.power)
    pins = modern(parts.pins, parts.aside(parts.pins > book.value("5.9-pins", "nonhermetic")), "pins")
    leaded = ~parts.stated("package_style") & parts.stated("mounting") & parts.choice("mounting").among("through_hole")
    in_dip = ~parts.stated("package_style") & parts.choice("package").among("glass_dip")
    style = choose(leaded | in_dip, "dip", parts.choice("package_style"))
    seal = choose(parts.choice("package").among("plastic"), "nonhermetic", "hermetic")
    package = product(package_base=c.package + c.per_pin * pins, package_type=book.value("5.3-piPT", style, seal))
    overstress = -ln(1 - c.esd_scale * exp(-(c.esd_slope * parts.esd_voltage))) / c.esd_time
    return die, package, factor("overstress", overstress)


def _vhsic(parts: Parts, book: Book, hot: Traced) -> Traced:
    die, package, overstress = vlsi_terms(parts, book, hot)
    return first(
        (in_hybrid(parts, book), lambda: share_of_hybrid(parts, book, die + overstress)),
        otherwise=lambda: die + package * _environment(parts, book) * ic_quality(parts, book) + overstress,
    )


def vhsic(parts: Parts, book: Book) -> Traced:
    return _vhsic(parts, book, junction(parts, book))


def gaas(parts: Parts, book: Book) -> Traced:
    """5.4."""
    if place(parts.rows.base)[1] == "mmic":
        text = say("output_power is not stated: the MMIC is taken as a driver or a power stage")
        application = first(
            (parts.stated("output_power"), lambda: book.band("5.4-piA", "mmic", parts.output_power)),
            otherwise=lambda: book.value("5.4-piA", "unknown").noted("assumption", True, text, "output_power"),
        )
    else:
        application = book.value("5.4-piA", "gaas_digital")
    die = factor("die", die_rate(parts, book)) * temperature_factor(parts, book, junction(parts, book))
    return assembled(parts, book, die * factor("application", application))
