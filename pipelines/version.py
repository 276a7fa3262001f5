"""Which relbase this is."""

import hashlib
from functools import cache
from importlib import metadata
from pathlib import Path

_ROOT = Path(__file__).parent.parent
_PACKAGES = ("models", "sources", "warehouse", "pipelines")


@cache
def release() -> str:
    return metadata.version("relbase")


@cache
def code_version() -> str:
    """A digest of the code and the shipped data, so that any change in them makes results stale."""
    digest = hashlib.sha256()
    for path in sorted(path for package in _PACKAGES for path in (_ROOT / package).rglob("*.*")):
        if path.is_file() and not {"__pycache__", "bundled"} & set(path.relative_to(_ROOT).parts):
            digest.update(path.relative_to(_ROOT).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def bundled(name: str, in_checkout: str) -> Path:
    """A file that a wheel carries inside the package, and a checkout at its top."""
    inside = Path(__file__).parent / "bundled" / name
    return inside if inside.exists() else _ROOT / in_checkout
