"""`relbase compare`: one device under several methods, environments or temperatures."""

from dataclasses import asdict
from itertools import product
from typing import TYPE_CHECKING, Annotated, Any

import typer

from models.messages import InputError
from pipelines.cli.options import File, Json, WithWorkspace
from pipelines.cli.printing import FAILED, RATE, number, percent, show, show_json, show_table, tell

if TYPE_CHECKING:
    from models.assessment import Assessment
    from models.comparison import Difference

_MOST = 60


def _several(name: str) -> Any:
    return typer.Option(
        f"--{name}", f"--{name}s" if name != "quality" else "--qualities", help="Repeat it, or list with commas."
    )


def compare(
    file: File,
    method: Annotated[list[str] | None, _several("method")] = None,
    environment: Annotated[list[str] | None, _several("environment")] = None,
    temperature: Annotated[list[str] | None, _several("temperature")] = None,
    quality: Annotated[list[str] | None, _several("quality")] = None,
    workspace: WithWorkspace = None,
    as_json: Json = False,
) -> None:
    """Rate one device under several methods or conditions, side by side.

    Every combination of the values given is rated; with no list of several, every method.
    """
    from models.assessment import assess
    from models.comparison import by_class, largest_differences
    from models.selection import AUTO, method_names
    from pipelines.cli.subject import Subject

    subject = Subject(file, workspace)
    given = {"method": method, "environment": environment, "temperature": temperature, "quality": quality}
    lists = {
        name: list(dict.fromkeys(w.strip() for text in texts for w in text.split(",")))
        for name, texts in given.items()
        if texts
    }
    every_method = not method and all(len(words) == 1 for words in lists.values())
    if every_method:
        own = subject.device(**{name: words[0] for name, words in lists.items()}).settings.get("method", AUTO)
        lists["method"] = list(dict.fromkeys([own, *method_names(subject.library)]))
    combinations = [dict(zip(lists, words, strict=True)) for words in product(*lists.values())]
    if not 2 <= len(combinations) <= _MOST:
        raise InputError(f"the settings make {len(combinations)} combinations, but from 2 to {_MOST} can be compared")
    devices = {}
    for settings in combinations:
        label = " ".join(
            f"{word} °C" if name == "temperature" else word for name, word in settings.items() if len(lists[name]) > 1
        )
        try:
            devices[label] = settings, subject.device(**settings)
        except InputError as error:
            if not every_method:
                raise
            tell(f"note: {label} is left out: {error}")
    results = dict(
        zip(devices, assess([device for _, device in devices.values()], subject.library, variants=False), strict=True)
    )
    first = next(iter(results.values()))
    reasons = {label: largest_differences(first, result) for label, result in results.items()}
    if as_json:
        variants = [
            {"label": label, **devices[label][0], **vars(result.indices), "by_class": by_class(result)}
            | {"other_methods_share": _borrowed(result), "differences": [asdict(found) for found in reasons[label]]}
            for label, result in results.items()
        ]
        show_json({"device": first.device.id, "variants": variants})
    else:
        _show(results, {label: by_class(result) for label, result in results.items()}, reasons)
    if subject.refused:
        raise typer.Exit(FAILED)


def _borrowed(result: "Assessment") -> float | None:
    """The share of Λ that another method than the one asked for gave."""
    asked, total = result.device.settings.get("method", "auto"), result.indices.rate_per_1e6h
    if asked == "auto" or not total:
        return None
    return sum(line.rate or 0.0 for line in result.lines if line.method != asked) / total


def _show(
    results: dict[str, "Assessment"], classes: dict[str, dict[str, float]], reasons: dict[str, list["Difference"]]
) -> None:
    base, found = next(iter(results)), [result.indices for result in results.values()]
    rows = [
        [name, *(number(rates[name]) for rates in classes.values())]
        for name in sorted(classes[base], key=lambda n: -classes[base][n])
    ]
    rows += [
        ["Λ", *(("" if x.complete else "≥ ") + number(x.rate_per_1e6h) for x in found)],
        ["MTBF, h", *(("" if x.complete else "≤ ") + number(x.mtbf_hours) for x in found)],
        ["lines not rated", *(str(x.unrated_lines) for x in found)],
        ["Λ by other methods", *(percent(_borrowed(result)) for result in results.values())],
    ]
    show_table([RATE, *results], rows)
    for label, differences in reasons.items():
        if differences:
            show(f"\n{label} against {base}")
        for d in differences:
            causes = "; ".join(
                f"{cause.title} {number(cause.before, 3)} → {number(cause.after, 3)}" for cause in d.causes
            )
            why = f"it is rated on one side only: {d.refusal}" if d.refusal else causes
            show(f"  {d.part_class} {number(d.before, 3)} → {number(d.after, 3)}, most from {d.line}: {why}")
