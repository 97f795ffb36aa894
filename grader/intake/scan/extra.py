"""Whether the optional extra `scan` is installed."""

from importlib.util import find_spec
from pathlib import Path

from grader.installation import extra_advice, has_extra

_MODEL = "models/PP-OCRv6_rec_small.onnx"


def model_path() -> Path | None:
    """The recogniser that rapidocr ships. rapidocr itself is never imported, so nothing can be downloaded."""
    spec = find_spec("rapidocr")
    path = Path(spec.origin).parent / _MODEL if spec and spec.origin else None
    return path if path and path.is_file() else None


def installed() -> bool:
    return has_extra("scan") and model_path() is not None


def advice() -> str:
    return f"Reading handwriting {extra_advice('scan')}"
