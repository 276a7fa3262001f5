"""The patterns of `notation.yaml`, compiled on first use."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from sources.shipped import read_yaml

_PLAIN, _RAISED = "0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻"
RAISE = str.maketrans(_PLAIN, _RAISED)
LOWER = str.maketrans(_RAISED[:12], _PLAIN[:12])


@cache
def notation() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("notation.yaml"))


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(notation()[name], re.IGNORECASE)
