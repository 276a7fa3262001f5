"""Runs the models of `models.mil217f` on the textbook's tables, so that a formula which both have is written once."""

from collections.abc import Callable

from models.handbook import Table
from models.lookup import Book
from models.mil217f import discretes, ics, opto, passives, simple
from models.parts import Parts
from models.traced import Traced

Model = Callable[[Parts, Book], Traced]


class Textbook(Book):
    """Answers for a table of the US handbook with the textbook's table for the same, where there is one."""

    def table(self, table_id: str) -> Table:
        return super().table(_SERVED_BY.get(table_id, table_id))


#: The US handbook's tables, by section, and the textbook's for the same.
_SERVED_BY = {
    "5.2-B": "6.8",
    "5.2-piECC": "6.8-correction",
    "5.3": "6.9",
    "5.3-BD": "6.9-die",
    "5.3-piMFG": "f6.4",
    "5.3-piCD": "f6.8",
    "5.3-piPT": "6.13",
    "5.4-piA": "6.12",
    "5.8": "6.10",
    "5.8-arrhenius": "6.10-arrhenius",
    "5.9": "6.7",
    "5.10-piL": "f6.7",
    "5.11": "6.11",
    "5.11-die": "6.11-die",
    "6.1-piC": "6.20",
    "6-piR": "6.21",
    "6-piA": "6.22",
    "6-piS": "6.23",
    "6.7": "f6.9",
    "6.7-piT": "6.19",
    "6.7-piA": "6.22-pulsed",
    "6.8": "f6.10",
    "6.8-piM": "6.24",
    "6.13": "6.29-lasers",
    "6.13-factors": "6.32",
    "6.13-piQ": "6.34",
    "9.1-piP": "f6.15",
    "9.1-piS": "6.38",
    "10.1-piC": "6.41",
    "10.1-piV": "6.42",
    "10.1-piSR": "6.43",
}


def adapted(model: Model) -> Model:
    return lambda parts, book: model(parts, Textbook(book.library, book.name))


microcircuit, gaas, saw = adapted(ics.microcircuit), adapted(ics.gaas), adapted(simple.plain)
diode, suppressor = adapted(discretes.diode), adapted(discretes.suppressor)
rf_diode, pin_diode, varactor = adapted(discretes.rf_diode), adapted(discretes.pin_diode), adapted(discretes.varactor)
bipolar, field_effect = adapted(discretes.bipolar), adapted(discretes.field_effect)
semiconductor, thyristor = adapted(discretes.semiconductor), adapted(discretes.thyristor)
rf_bipolar, rf_power = adapted(discretes.rf_bipolar), adapted(discretes.rf_power)
gaas_fet, rf_fet = adapted(discretes.gaas_fet), adapted(discretes.rf_fet)
single, coupler = adapted(opto.single), adapted(opto.coupler)
display, laser = adapted(opto.display), adapted(opto.laser)
resistor = adapted(passives.resistor)
capacitor, solid_tantalum = adapted(passives.capacitor), adapted(passives.solid_tantalum)
