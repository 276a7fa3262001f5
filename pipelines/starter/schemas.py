"""JSON Schemas of the YAML files, for editors. `python -m pipelines.starter.schemas DIR` writes them."""

import json
import sys
from pathlib import Path

from sources.devices.spec import DeviceSpec
from sources.documents import Manifest
from sources.workspace import Settings


def schemas() -> dict[str, str]:
    """The JSON Schemas of the YAML files, by file name."""
    return {
        f"{name}.schema.json": json.dumps(
            {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()},
            ensure_ascii=False,
            indent=1,
        )
        + "\n"
        for name, model in (("device", DeviceSpec), ("document", Manifest), ("relbase", Settings))
    }


if __name__ == "__main__":
    for name, text in schemas().items():
        Path(sys.argv[1], name).write_text(text, encoding="utf-8")
