"""The user's own data folder, which holds practice progress and the course secret."""

import os
from pathlib import Path


def folder() -> Path:
    from platformdirs import user_data_path

    return Path(os.environ.get("GRADER_HOME") or user_data_path("grader", appauthor=False))
