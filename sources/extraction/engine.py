"""The optional OCR engine, which the `ocr` extra installs."""

import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from models.messages import say


@cache
def _load() -> tuple[Any, str | None]:
    try:
        from rapidocr_onnxruntime import RapidOCR

        recogniser = RapidOCR(intra_op_num_threads=2).text_rec
        # Each picture is padded to at least this width. The default, 320, doubles the time for a table of numbers.
        recogniser.rec_image_shape = [3, 48, 96]
        return recogniser, None
    except ModuleNotFoundError:
        return None, say("the OCR engine is not installed; install relbase with its ocr extra")
    except (ImportError, OSError) as error:
        return None, say("the OCR engine cannot start ({reason}); on Debian it needs the package libgl1", reason=error)


def unavailable() -> str | None:
    """Why the engine cannot be used, or None where it can."""
    return _load()[1]


def recognise(pictures: Sequence[np.ndarray]) -> list[tuple[str, float]]:
    """The text of each picture of one line, and the engine's confidence in it, from 0 to 1."""
    if not pictures:
        return []
    results, _ = _load()[0]([np.repeat(picture[..., None], 3, axis=2) for picture in pictures])
    return [
        (unicodedata.normalize("NFKC", result[0]).replace("。", ".").strip(), float(result[1])) for result in results
    ]
