"""Section 16: boards."""

from models.cis.wiring import require_holes
from models.lookup import Book
from models.messages import say
from models.mil217f.common import base, within
from models.mil217f.machines import MILLION_HOURS, cumulative_failures
from models.mil217f.service import in_service
from models.parts import Parts
from models.traced import Traced, absolute, choose, factor, first, where

_PER_MILLION = 1e-6


def _holes(parts: Parts, book: Book, planes: Traced) -> Traced:
    require_holes(parts)
    parts.limit_temperature(parts.temperature)
    layers = factor("layers", planes)
    holes = parts.holes_wave * layers + parts.holes_hand * (layers + book.constants("16.1-piC").hand)
    return in_service(parts, book, factor("base", base(parts, book)) * holes)


def plated_holes(parts: Parts, book: Book) -> Traced:
    """16.1."""
    c, planes = book.constants("16.1-piC"), within(parts, book, "planes", parts.layers, "layers")
    return _holes(parts, book, where(planes <= c.plain_layers, c.plain, c.scale * planes**c.power))


def discrete_wiring(parts: Parts, book: Book) -> Traced:
    c = book.constants("16.1-piC")
    text = say("the model of discrete wiring is meant for up to {most:g} levels")
    parts.guard("warning", parts.layers > c.plain_layers, text, "layers", most=c.plain_layers)
    return _holes(parts, book, c.plain)


def surface_mount(parts: Parts, book: Book) -> Traced:
    """16.2: the fatigue of the joints of the board's worst part, which the line describes; once for a board."""
    c, leads = book.constants("16.2"), parts.choice("lead_style")
    text = say("temperature_swing is not stated: the handbook's default for the environment is taken")
    usual = book.value("16.2-swing", "swing", parts.environment).noted("assumption", True, text, "temperature_swing")
    swing = parts.number("temperature_swing", otherwise=usual)
    rise = parts.number("self_heating", otherwise=parts.thermal_resistance * parts.power)
    package = book.value("16.2-package", choose(parts.choice("package").among("plastic"), "plastic", "ceramic"))
    mismatch = absolute(book.value("16.2-substrate", parts.choice("substrate")) * swing - package * (swing + rise))
    height = where(leads.among("leadless"), parts.joint_height, c.leaded * book.constants("3.4-units").mil)
    strain = parts.joint_distance / (c.height * height) * mismatch * _PER_MILLION
    cycles = (c.scale * strain**-c.power * book.value("16.2-piLC", leads)).named("Nf")
    often = parts.number("cycles_per_hour", otherwise=book.value("16.2-CR", parts.choice("cycling_profile")))
    life = (cycles / often).named("α")
    text = say("the board and the package expand alike, so the model finds no fatigue")
    return first(
        (mismatch > 0, lambda: MILLION_HOURS * factor("wear", cumulative_failures(parts, book, life)) / life),
        otherwise=lambda: factor("wear", 0).noted("warning", True, text),
    )
