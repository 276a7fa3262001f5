"""Keeps an unforeseen fault in one device or document from stopping the others."""

import os

from models.messages import InputError, Problem, say

#: Set this variable to see a traceback in place of the message.
DEBUG = "RELBASE_DEBUG"


def problems_of(error: Exception, file: str) -> list[Problem]:
    if isinstance(error, InputError):
        return error.problems
    if os.environ.get(DEBUG):
        raise error
    text = say(
        "relbase failed on this input, which is a fault of its own: {error}", error=f"{type(error).__name__}: {error}"
    )
    return [Problem(text, "error", file)]
