"""Times RAMSTK's MIL-HDBK-217F part-stress function. It runs in an environment of its own, and prints parts a second.

Standard input holds the parts, as JSON. RAMSTK is a peer for speed only: its rates are not compared with ours.
"""

import json
import sys
import time
from typing import Any

from ramstk.analyses.milhdbk217f.milhdbk217f import do_predict_active_hazard_rate

_CHOICES = (
    "application configuration construction family manufacturing matching package specification style technology type"
)
COMMON: dict[str, Any] = {
    **{f"{name}_id": 1 for name in _CHOICES.split()},
    **{"hardware_id": 1, "hazard_rate_method_id": 2, "environment_active_id": 2, "quality_id": 1},
    **{"temperature_rated_max": 125.0, "theta_jc": 70.0, "years_in_production": 2, "n_cycles": 0, "duty_cycle": 100.0},
    **{"voltage_ac_operating": 0.0, "voltage_dc_operating": 5.0, "frequency_operating": 0.0, "current_operating": 0.1},
    "piCV": 1.0,
}
#: RAMSTK's category and subcategory of each kind.
KINDS = {
    "ic.analog": (1, 1),
    "ic.logic": (1, 2),
    "diode.switching": (2, 1),
    "diode.rectifier": (2, 1),
    "transistor.bipolar": (2, 3),
    "transistor.mosfet": (2, 4),
    "resistor.chip": (3, 2),
    "resistor.film": (3, 2),
    "capacitor.ceramic_chip": (4, 11),
    "capacitor.aluminium": (4, 14),
}


def attributes(part: dict[str, Any]) -> dict[str, Any]:
    (category, subcategory), rated = KINDS[part["kind"]], part.get("rated_power", 0.2)
    return COMMON | {
        "category_id": category,
        "subcategory_id": subcategory,
        **dict.fromkeys(("temperature_active", "temperature_case", "temperature_junction"), part["temperature"]),
        **dict.fromkeys(("resistance", "capacitance"), part.get("value", 1.0)),
        "power_ratio": part["stress"],
        "voltage_ratio": part.get("voltage_stress", part["stress"]),
        "power_rated": rated,
        "power_operating": rated * part["stress"],
        "current_rated": part.get("rated_current", 1.0),
        "n_elements": int(part.get("elements", 1)),
        "n_active_pins": int(part.get("pins", 2)),
    }


if __name__ == "__main__":
    parts = [attributes(part) for part in json.load(sys.stdin)]
    start = time.perf_counter()
    rates = [do_predict_active_hazard_rate(**part) for part in parts]
    seconds = time.perf_counter() - start
    if not all(rate > 0 for rate in rates):
        sys.exit("RAMSTK left some parts unrated")
    print(len(parts) / seconds)
