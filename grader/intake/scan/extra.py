"""Whether the optional extra `scan` is installed."""

from importlib.util import find_spec
from pathlib import Path

ADVICE = 'Reading handwriting needs the extra `scan`. Install it from the checkout: pip install ".[scan]"'

_MODEL = "models/PP-OCRv6_rec_small.onnx"


def model_path() -> Path | None:
    """The recogniser that rapidocr ships. rapidocr itself is never imported, so nothing can be downloaded."""
    spec = find_spec("rapidocr")
    path = Path(spec.origin).parent / _MODEL if spec and spec.origin else None
    return path if path and path.is_file() else None


def installed() -> bool:
    return all(map(find_spec, ("cv2", "onnxruntime", "zxingcpp"))) and model_path() is not None
