"""Derives a line's load factors from its operating and rated values."""

from models.line import Line
from models.messages import Problem, Severity, say
from models.vocabulary import Kind
from sources.bom.stated import Statement

OPERATING = frozenset(("power", "current", "voltage", "voltage_stress"))
_UNITS = {"power": "W", "current": "A", "voltage": "V"}
#: Binary fractions must not carry a load across its rating, or across the edge of a table's row.
_DIGITS = 12


def derive_loads(line: Line, kind: Kind, statements: list[Statement]) -> None:
    """Set `stress` and `voltage_stress`. `statements` run from the lowest precedence to the highest."""
    _Loads(line, kind, statements).derive()


class _Loads:
    def __init__(self, line: Line, kind: Kind, statements: list[Statement]) -> None:
        self.line, self.kind, self.statements = line, kind, statements
        self.values = line.attributes
        self.ranks = {name: rank for rank, statement in enumerate(statements) for name in statement.values}

    def derive(self) -> None:
        if self.kind.part_class == "resistor" and self.kind.value_unit == "Ω":
            self._power_by_ohms_law()
        if "voltage" in self.kind.load:
            self._set("voltage_stress", ("voltage",))
            if "voltage_stress" in self.values and self._outranks("voltage_stress", "stress"):
                self.values["stress"] = self.values["voltage_stress"]
                self.line.origins["stress"] = self.line.origins["voltage_stress"]
        else:
            self._set("stress", self.kind.load)
            self._set("voltage_stress", ("voltage",))

    def _outranks(self, name: str, other: str) -> bool:
        return self.ranks.get(name, -1) > self.ranks.get(other, -1)

    def _power_by_ohms_law(self) -> None:
        ohms = float(self.values.get("value", 0))
        for name in ("current", "voltage"):
            if ohms and name in self.values and self._outranks(name, "power"):
                operating = float(self.values[name])
                power = operating * operating * (ohms if name == "current" else 1 / ohms)
                self.values["power"], self.ranks["power"] = power, self.ranks[name]
                self.line.origins["power"] = say("{name} and value", name=name)
                self.line.assumptions.append(
                    say("power {power:.3g} W, from the {name} and the resistance", power=power, name=name)
                )

    def _set(self, ratio: str, quantities: tuple[str, ...]) -> None:
        """Take the largest operating over rated value, unless the ratio is stated with at least their precedence."""
        stated = [name for name in quantities if name in self.values and not self._outranks(ratio, name)]
        loads = {}
        for name in stated:
            if f"rated_{name}" in self.values:
                loads[name] = round(float(self.values[name]) / float(self.values[f"rated_{name}"]), _DIGITS)
        if not loads:
            matters = ratio == "stress" or "voltage" in self.kind.load
            if stated and matters and self._outranks(stated[0], ratio) and self._outranks(stated[0], "stress"):
                message = say("{name} gives no load without rated_{name}; state that too", name=stated[0])
                self._report(message, stated[0], error=False)
            return
        name = max(loads, key=loads.__getitem__)
        if loads[name] > 1:
            message = say(
                "{name} is {found:g} {unit}, above the rated {rated:g} {unit}: the load {load:.3g} cannot be above 1",
                name=name,
                found=self.values[name],
                rated=self.values[f"rated_{name}"],
                unit=_UNITS[name],
                load=loads[name],
            )
            self._report(message, name, error=True)
            self.values.pop(ratio, None)
            self.line.origins.pop(ratio, None)
        elif self._outranks(name, ratio):
            self.values[ratio], self.ranks[ratio] = loads[name], self.ranks[name]
            self.line.origins[ratio] = say("{name} over rated_{name}", name=name)

    def _report(self, message: str, name: str, error: bool) -> None:
        source = self.statements[self.ranks[name]]
        severity: Severity = "error" if error and self.line.fitted else "warning"
        self.line.problems.append(Problem(message, severity, source.file, source.row, name, source.sheet))
