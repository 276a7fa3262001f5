"""Reads users' YAML files into pydantic models, with errors that name the line and the key."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from models.messages import InputError, Problem, say
from sources.shipped import SafeLoader

MAX_BYTES = 2_000_000
MAX_DEPTH = 80
#: With aliases expanded, so that a small file cannot unfold into a huge one.
MAX_NODES = 200_000

Model = TypeVar("Model", bound=BaseModel)
KeyPath = Sequence[str | int]

_TAG = "tag:yaml.org,2002:"
_NUMBER = re.compile(r"[-+]?(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d+)?")


class Number(float):
    """A number that remembers how it was written, for keys such as `edition: 1.10` that want the text."""

    text: str


@dataclass(frozen=True)
class YamlFile:
    name: str
    root: yaml.Node | None

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at a key, such as `("modules", 0, "count")`."""
        node, line, words = self.root, None, []
        for step in path:
            if isinstance(node, yaml.MappingNode):
                key, node = next((pair for pair in node.value if pair[0].value == step), (None, None))
                line = key.start_mark.line + 1 if key else line
                words.append(f".{step}")
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                line = node.start_mark.line + 1
                words.append(f"[{step + 1}]")
        return Problem(message, "error", self.name, line, "".join(words).lstrip(".") or None)

    def error(self, path: KeyPath, message: str) -> InputError:
        return InputError.of([self.problem(path, message)])


def load_model(path: Path, model: type[Model], name: str | None = None) -> Model:
    """Read and validate a file. `name` is what messages call it."""
    return load_located(path, model, name)[0]


def load_located(path: Path, model: type[Model], name: str | None = None) -> tuple[Model, YamlFile]:
    """Like `load_model`, with the means to point at a key in later checks."""
    name = name or str(path)
    text = _read_text(path, name)
    try:
        _check_depth(text, name)
        file = YamlFile(name, yaml.compose(text, Loader=SafeLoader))
    except yaml.YAMLError as error:
        mark, cause = (
            getattr(error, "problem_mark", None),
            getattr(error, "problem", None) or getattr(error, "reason", ""),
        )
        raise InputError(say("this is not valid YAML: {cause}", cause=cause), name, mark and mark.line + 1) from None
    data = _plain(file.root, name, [MAX_NODES], 0) if file.root else {}
    if not isinstance(data, dict):
        raise InputError(say("the file must hold keys with values, one to a line, such as `name: My device`"), name, 1)
    try:
        return model.model_validate(data), file
    except ValidationError as error:
        problems = [file.problem(detail["loc"], explain(detail, model)) for detail in error.errors()]
        raise InputError.of(list(dict.fromkeys(problems))) from None


def _read_text(path: Path, name: str) -> str:
    try:
        if not path.is_file():
            raise InputError(say("there is no such file"), name)
        if path.stat().st_size > MAX_BYTES:
            raise InputError(say("the file is larger than the limit of {limit} bytes", limit=MAX_BYTES), name)
        data = path.read_bytes()
    except OSError as error:
        raise InputError(say("the file cannot be read: {cause}", cause=error.strerror), name) from None
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise InputError(say("the file is not in UTF-8: save it in that encoding"), name, line) from None


def _check_depth(text: str, name: str) -> None:
    """Refuse deep nesting from the stream of events, before anything recurses into it."""
    depth = 0
    for event in yaml.parse(text, Loader=SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise InputError(_too_deep(), name, event.start_mark.line + 1 if event.start_mark else None)


def _too_deep() -> str:
    return say("the nesting is deeper than the limit of {limit} levels", limit=MAX_DEPTH)


def _plain(node: yaml.Node, name: str, budget: list[int], depth: int) -> Any:
    """Plain data from a node. Only `true` and `false` are booleans, `010` is ten, and tags are refused."""
    line = node.start_mark.line + 1
    budget[0] -= 1
    if depth > MAX_DEPTH:
        raise InputError(_too_deep(), name, line)
    if budget[0] < 0:
        raise InputError(say("the file unfolds into more than {limit} values", limit=MAX_NODES), name, line)
    tag = node.tag.removeprefix(_TAG)
    if isinstance(node, yaml.SequenceNode) and tag == "seq":
        return [_plain(item, name, budget, depth + 1) for item in node.value]
    if isinstance(node, yaml.MappingNode) and tag == "map":
        return _mapping(node, name, budget, depth)
    if not isinstance(node, yaml.ScalarNode) or tag not in ("str", "int", "float", "bool", "null", "timestamp"):
        raise InputError(say("YAML tags such as {tag} are not allowed", tag=node.tag.replace(_TAG, "!!")), name, line)
    if tag == "null":
        return None
    if tag == "bool" and node.value.lower() in ("true", "false"):
        return node.value.lower() == "true"
    if tag in ("int", "float") and _NUMBER.fullmatch(node.value) and len(node.value) < 40:
        text = node.value.replace("_", "")
        if text.lstrip("+-").isdigit():
            return int(text)
        number = Number(text)
        number.text = node.value
        return number
    return node.value


def _mapping(node: yaml.MappingNode, name: str, budget: list[int], depth: int) -> dict[str, Any]:
    own: dict[str, Any] = {}
    merged: dict[str, Any] = {}
    for key, child in node.value:
        value, line = _plain(child, name, budget, depth + 1), key.start_mark.line + 1
        if key.tag == _TAG + "merge" and isinstance(value, dict):
            merged |= value
        elif not isinstance(key, yaml.ScalarNode):
            raise InputError(say("a key must be a plain word"), name, line)
        elif key.value in own:
            raise InputError(say("the key is given twice"), name, line, key.value)
        else:
            own[key.value] = value
    return merged | own


def as_text(value: Any) -> Any:
    """A pydantic `BeforeValidator` for keys that want text but are often written as numbers."""
    if isinstance(value, Number):
        return value.text
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def explain(detail: Any, model: type[BaseModel]) -> str:
    """One of pydantic's errors, in words for the person who wrote the file."""
    if detail["type"] == "extra_forbidden":
        schema = model.model_json_schema()
        keys = {key for part in (schema, *schema.get("$defs", {}).values()) for key in part.get("properties", ())}
        key = str(detail["loc"][-1])
        if key in keys:
            return say("the key {key} does not belong at this level", key=key)
        if near := difflib.get_close_matches(key, sorted(keys), 1):
            return say("unknown key {key}; did you mean {near}?", key=key, near=near[0])
        return say("unknown key {key}", key=key)
    if detail["type"] == "missing":
        return say("this key is required")
    if detail["type"] == "value_error":
        return str(detail["ctx"]["error"])
    wanted = re.sub(r" or instance of \w+", "", detail["msg"])
    return say("{found} will not do: {wanted}", found=f"{detail['input']!r:.60}", wanted=wanted[0].lower() + wanted[1:])
