"""Solder joints and plated holes, which CAD lists omit, estimated from the parts' pins."""

from collections.abc import Sequence

from models.line import Line
from models.messages import say
from models.vocabulary import Vocabulary

_NOT_SOLDERED = ("joint.", "board.", "cable.")


def lists_joints(lines: Sequence[Line]) -> bool:
    return any(line.fitted and (line.kind or "").startswith(("joint.", "board.")) for line in lines)


def estimated_joints(lines: Sequence[Line], vocabulary: Vocabulary) -> list[Line]:
    """Reflow joints for surface-mount pins, plated holes for through-hole pins, and wave joints for the rest."""
    soldered = [line for line in lines if line.counts and not (line.kind or "").startswith(_NOT_SOLDERED)]
    pins: dict[str, int] = {}
    guessed = 0
    for line in soldered:
        stated = line.attributes.get("pins") or (line.part_class == "connector" and line.attributes.get("contacts"))
        default = vocabulary.default(line.kind or "", "joints", "pins")
        guessed += 0 if stated else line.qty
        mounting = str(line.attributes.get("mounting", ""))
        pins[mounting] = pins.get(mounting, 0) + line.qty * int(stated or (default.value if default else 0))

    assumptions = [say("joints are estimated from the pins of the fitted parts")]
    if guessed:
        assumptions.append(say("{parts} parts state no pins: a usual number for their kind is taken", parts=guessed))
    mostly_cis = 2 * sum(line.attributes.get("origin") == "cis" for line in soldered) > len(soldered)
    joints = []
    for mounting, count in sorted(pins.items()):
        kind = {"surface": "joint.reflow", "through_hole": "board.plated_holes"}.get(mounting, "joint.wave")
        attributes: dict[str, float | str] = {"holes_wave": float(count)} if mounting == "through_hole" else {}
        qty = 1 if attributes else count
        if mostly_cis:
            attributes["origin"] = "cis"
        if count:
            line = Line(lines[0].file, None, (), qty, kind, "other_electrical", rule="joints", attributes=attributes)
            line.description, line.assumptions = vocabulary.kinds[kind].title, list(assumptions)
            line.origins = dict.fromkeys(attributes, say("estimated"))
            joints.append(line)
    return joints
