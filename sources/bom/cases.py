"""What a footprint or a package's name tells: the case, the mounting, the material and the pins."""

import re
from functools import cache, lru_cache

from sources.bom.families import settings
from sources.bom.rules import table
from sources.bom.stated import Value
from sources.bom.text import latin, plain


@cache
def chip_sizes() -> dict[str, dict[str, str]]:
    return {row["case"]: row for row in table("chip_sizes")}


@cache
def _chip_patterns() -> tuple[re.Pattern[str], re.Pattern[str], re.Pattern[str]]:
    imperial, metric = "|".join(chip_sizes()), "|".join(row["metric"] for row in chip_sizes().values())
    return (
        re.compile(rf"(?<![\d.])({imperial})(?![\d.]|[_ ]?METRIC|[_ ]?(?:[KMUNP]?(?:OHM|F|H|HZ)|R\b|V\b|[KM]?OM))"),
        re.compile(rf"(?:RESC|CAPC|INDC|LEDC|DIOC|CAPMP|EIA-)({metric})|(?<!\d)({metric})(?:[_ ]?METRIC|M?$)"),
        re.compile(r"(?:RESC|CAPC|INDC)(\d\d)\dX(\d\d?)\dX"),
    )


@cache
def _cases() -> list[tuple[re.Pattern[str], dict[str, Value]]]:
    return [
        (re.compile(f"(?<![A-Z])(?:{latin(row['pattern']).replace(' ', '')})"), settings(row["attributes"]))
        for row in table("cases")
    ]


@cache
def _sizes_by_metric() -> dict[str, str]:
    return {row["metric"]: size for size, row in chip_sizes().items()}


def _chip_size(text: str, is_footprint: bool) -> str | None:
    imperial, metric, measured = _chip_patterns()
    # A spreadsheet drops the leading zero of 0603.
    if is_footprint and len(text) == 3 and "0" + text in chip_sizes():
        return "0" + text
    by_metric = _sizes_by_metric()
    if found := measured.search(text):
        return by_metric.get(found[1] + found[2].zfill(2))
    if (found := metric.match(text)) and found[1]:
        return by_metric[found[1]]
    if found := imperial.search(text):
        return found[1]
    found = metric.search(text)
    return by_metric[found[1] or found[2]] if found and (is_footprint or "METRIC" in found[0]) else None


@lru_cache(maxsize=16384)
def case_in(text: str, chip: bool, is_footprint: bool) -> dict[str, Value]:
    """The attributes that the packages named in a cell give. With `chip`, four digits can be a chip's size."""
    library, _, name = text.rpartition(":") if is_footprint else ("", "", text)
    if library:
        return case_in(name, chip, True) or case_in(library, False, False)
    written = latin(plain(text[:200]).upper())
    attributes: dict[str, Value] = {}
    if chip and (size := _chip_size(written, is_footprint)):
        return {"case": size, "mounting": "surface"}
    for pattern, given in _cases():
        if found := pattern.search(written):
            attributes.update(given)
            groups = found.groupdict()
            if groups.get("case"):
                attributes["case"] = re.sub(r"^([A-Z]{2,})[-_ ]?(?=\d)", r"\1-", groups["case"])
            if pins := groups.get("pins") or groups.get("before"):
                attributes["pins"] = float(pins)
                if "case" in attributes and groups["case"].isalpha():
                    attributes["case"] = f"{attributes['case']}-{int(pins)}"
            break
    return attributes
