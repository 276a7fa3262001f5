"""Which indices a device's specification should state, from its classification.

The rules are the textbook's table 7.2 for failure-free operation, and table 1 of the resource paper, after
ГОСТ 27.003, for durability.
"""

from collections.abc import Mapping

from models.messages import say

_FAILURE_FREE = {
    ("special", "continuous", True): say("availability Kг and MTBF T₀"),
    ("special", "continuous", False): say("probability of failure-free operation P(t), or mean life"),
    ("special", "cyclic", True): say("operational availability Kг·P(t) and mean restoration time Tв"),
    ("special", "cyclic", False): say("probability of switching on, and mean life"),
    ("special", "single", True): say("P(t), and mean restoration time Tв while waiting"),
    ("special", "single", False): say("probability of failure-free waiting, and P(t)"),
    ("general", "continuous", True): say("MTBF T₀ and mean restoration time Tв"),
    ("general", "continuous", False): say("γ-percent time to failure Tγ, or mean life"),
    ("general", "cyclic", True): say("MTBF T₀ and mean restoration time Tв"),
    ("general", "cyclic", False): say("γ-percent time to failure Tγ, or mean life"),
    ("general", "single", True): say("probability of switching on"),
    ("general", "single", False): say("probability of switching on"),
}
_DURABILITY = {
    ("catastrophic", "wear", "write_off"): say("γ-percent resource to write-off"),
    ("catastrophic", "wear", "overhaul"): say("γ-percent resource to overhaul"),
    ("catastrophic", "ageing", "write_off"): say("γ-percent service life to write-off"),
    ("catastrophic", "ageing", "overhaul"): say("γ-percent service life to overhaul"),
    ("ordinary", "wear", "write_off"): say("mean resource to write-off"),
    ("ordinary", "wear", "overhaul"): say("mean resource to overhaul"),
    ("ordinary", "ageing", "write_off"): say("mean service life to write-off"),
    ("ordinary", "ageing", "overhaul"): say("mean service life to overhaul"),
}
_ENDS = {"none": ("write_off",), "interchangeable": ("overhaul",), "own_parts": ("overhaul", "write_off")}


def recommended_indices(classification: Mapping[str, str]) -> list[str]:
    """
    >>> recommended_indices({"purpose": "special", "use": "continuous", "repair": "interchangeable"})
    ['availability Kг and MTBF T₀']
    """
    said, repair = [], classification.get("repair")
    if repair and "purpose" in classification and "use" in classification:
        said.append(_FAILURE_FREE[classification["purpose"], classification["use"], repair != "none"])
    if repair and "limit_state" in classification and "degradation" in classification:
        degradation = classification["degradation"]
        for process in ("wear", "ageing") if degradation == "both" else (degradation,):
            said += [_DURABILITY[classification["limit_state"], process, end] for end in _ENDS[repair]]
    return said
