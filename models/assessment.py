"""Everything that relbase finds out about a device."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from models.batch import Batch, RatedLine
from models.derating import Derating, check_derating
from models.device import Device
from models.durability.device import Durability, durability
from models.durability.life import Constants
from models.durability.simulation import Simulation, simulate
from models.handbook import Library
from models.indices import (
    Indices,
    Maintainability,
    ModuleResult,
    indices,
    maintainability,
    module_results,
    structure_of,
)
from models.line import Line
from models.messages import InputError, Problem, say
from models.recommendation import recommended_indices
from models.requirements import Outcome, Verdict, judge, overall
from models.structure import Structure
from models.variants.doubts import Doubt, Doubts
from models.variants.improvements import COOLING, Improvement, Improvements
from models.variants.sweep import Sweep, SweepPoint
from models.variants.trials import try_variants


@dataclass
class Assessment:
    device: Device
    #: Every row of every BOM. Other results refer to a line by its position here.
    lines: list[RatedLine]
    structure: Structure
    indices: Indices
    modules: list[ModuleResult]
    maintainability: Maintainability | None
    durability: Durability
    requirements: list[Verdict]
    #: The indices that its specification should state.
    recommended: list[str]
    #: All that was found wrong or doubtful, in its files and on its lines.
    problems: list[Problem]
    #: The ids of the coefficients and tables on which any of this depends.
    reads: set[str]
    #: None unless the device picks a rule set.
    derating: Derating | None = None
    simulation: Simulation | None = None
    sweep: list[SweepPoint] = field(default_factory=list)
    improvements: list[Improvement] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def verdict(self) -> Outcome | None:
        return overall(self.requirements)

    @property
    def assumptions(self) -> list[str]:
        """Those about the device as a whole; each line has its own."""
        return self.device.assumptions + self.durability.assumptions


def assess(devices: Sequence[Device], library: Library, variants: bool = True) -> list[Assessment]:
    """Assess devices together, which is much faster than one by one and gives the same results.

    Without `variants`, the temperature sweep, the improvements and the ranking of assumptions are left out.
    """
    batch, constants = Batch(devices, library), Constants.of(library)
    found = [_assess(device, batch.lines_of(n), library, constants) for n, device in enumerate(devices)]
    if variants:
        sweep, doubts = Sweep(batch), Doubts(batch)
        improvements = Improvements(batch, sweep.by_shift[-COOLING])
        reads = try_variants(batch, [*sweep.variants, *improvements.variants, *doubts.variants])
        points, ranked = sweep.results(), doubts.results()
        best = improvements.results([result.structure for result in found])
        for n, result in enumerate(found):
            result.sweep, result.improvements, result.doubts = points[n], best[n], ranked[n]
            result.reads |= reads[n]
    return found


def total_rates(devices: Sequence[Device], library: Library) -> list[float]:
    """Each device's Λ alone."""
    batch = Batch(devices, library)
    return [structure_of(device, batch.lines_of(n)).total_rate for n, device in enumerate(devices)]


def _assess(device: Device, lines: list[RatedLine], library: Library, constants: Constants) -> Assessment:
    structure = structure_of(device, lines)
    result = indices(device, lines, structure)
    upkeep, life = maintainability(device, lines, result), durability(device, lines, result, library, constants)
    derivations = {rating.derivation for line in lines for rating in line.ratings}
    reads = set().union(*(derivation.reads for derivation in derivations))
    if life.parts:
        reads |= constants.reads | {cell.id for part in life.parts for cell in part.cells}
    problems = [*device.problems, *(problem for line in lines for problem in _problems(line))]
    problems += [Problem(text, "warning", device.file) for text in life.warnings]
    if not any(line.line.counts for line in lines):
        problems.append(Problem(say("there is no fitted electrical part to rate"), "error", device.file))
    derating = _derating(device, device.derating, lines, library) if device.derating else None
    if derating:
        reads |= derating.coefficient_ids | {f"{book}/{table}" for book, table in derating.tables}
        problems += [_warning(finding.line, finding.message) for finding in derating.findings]
    simulation = None
    if device.simulate:
        try:
            simulation = simulate(device, lines, life.parts, constants, device.simulate)
        except InputError as error:
            problems += error.problems
    return Assessment(
        device=device,
        lines=lines,
        structure=structure,
        indices=result,
        modules=module_results(device, lines, structure),
        maintainability=upkeep,
        durability=life,
        requirements=judge(device, result, upkeep, life),
        recommended=recommended_indices(device.classification),
        problems=list(dict.fromkeys(problems)),
        reads=reads,
        derating=derating,
        simulation=simulation,
    )


def _problems(rated: RatedLine) -> list[Problem]:
    line = rated.line
    found = list(line.problems)
    for note in rated.notes:
        if note.level == "refusal":
            text = say("{part} is not rated: {reason}", part=line.label, reason=note.text)
            found.append(Problem(text, "error", line.file, line.row, None, line.sheet))
        elif note.level == "warning":
            found.append(_warning(line, note.text))
    return found


def _warning(line: Line, text: str) -> Problem:
    return Problem(
        say("{part}: {warning}", part=line.label, warning=text), "warning", line.file, line.row, None, line.sheet
    )


def _derating(device: Device, rule_set: str, lines: list[RatedLine], library: Library) -> Derating:
    """Each line is checked in its hottest phase."""
    checked = [device.in_hottest_phase(rated.line, library.vocabulary) for rated in lines]
    found = check_derating(checked, rule_set, library)
    own = {id(copy): rated.line for copy, rated in zip(checked, lines, strict=True)}
    found.findings = [replace(finding, line=own[id(finding.line)]) for finding in found.findings]
    found.unchecked = [entry._replace(line=own[id(entry.line)]) for entry in found.unchecked]
    return found
