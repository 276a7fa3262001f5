"""`relbase simulate`: Monte Carlo of a device's life."""

from dataclasses import replace
from typing import Annotated

import typer

from pipelines.cli.options import Environment, File, Json, Method, Quality, Temperature, WithWorkspace
from pipelines.cli.printing import FAILED, number, percent, show, show_json, show_table, tell, tell_problems

_BAR = 40


def simulate(
    file: File,
    trials: Annotated[
        int | None, typer.Option(min=100, max=50_000_000, help="By default the device's, or 100000.")
    ] = None,
    seed: Annotated[int | None, typer.Option(min=0, help="By default the device's, or 0.")] = None,
    confidence: Annotated[
        float | None, typer.Option(min=50, max=99.9999, help="Of the intervals; 95 by default.")
    ] = None,
    exponential: Annotated[bool, typer.Option("--exponential", help="Ignore the life data.")] = False,
    method: Method = None,
    environment: Environment = None,
    temperature: Temperature = None,
    quality: Quality = None,
    workspace: WithWorkspace = None,
    as_json: Json = False,
) -> None:
    """Simulate the life of a device through its structure, with wear-out where the parts have life data."""
    from models.assessment import assess
    from models.device import Trials
    from models.durability import simulation
    from models.durability.life import Constants
    from pipelines.cli.result_json import simulation_object
    from pipelines.cli.result_text import show_simulation
    from pipelines.cli.subject import Subject
    from sources.devices.spec import SimulationSpec

    subject = Subject(file, workspace)
    device = subject.device(method=method, environment=environment, temperature=temperature, quality=quality)
    given = {"trials": trials, "seed": seed, "confidence": confidence, "exponential": exponential or None}
    asked = device.simulate or Trials(**SimulationSpec().model_dump())
    asked = replace(asked, **{name: value for name, value in given.items() if value is not None})  # type: ignore[arg-type]
    (result,) = assess([replace(device, simulate=None)], subject.library, variants=False)
    tell_problems(result.problems, most=40)
    found = simulation.simulate(device, result.lines, result.durability.parts, Constants.of(subject.library), asked)
    coverage = 0.0 if asked.exponential else result.durability.coverage
    if as_json:
        about = {"device": device.id, "complete": result.indices.complete, "life_coverage": coverage}
        show_json(
            about
            | {"gamma": device.gamma, "mission_hours": device.mission_hours}
            | simulation_object(found, result.lines)
        )
    else:
        show_simulation(result, found)
        show("\n  Life distribution")
        curve = [(number(hours), percent(share), "█" * round(share * _BAR)) for hours, share in found.survival[::10]]
        show_table(["hours", "working", ""], curve, "  ")
        if coverage < 1:
            tell(f"note: life data cover {percent(coverage)} of the parts; the others fail at random only")
    if subject.refused:
        raise typer.Exit(FAILED)
