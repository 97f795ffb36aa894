"""Coverage-guided fuzzing of the readers. Only their own errors may escape. scripts/fuzz runs this.

Each module beside this one has `TARGETS`: by name, a function of the input and a scratch folder, and its seeds.
"""

import importlib
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

TARGETS = {
    name: target
    for path in sorted(Path(__file__).parent.glob("*.py"))
    if path.stem != "targets"
    for name, target in importlib.import_module(f"tests.fuzz.{path.stem}").TARGETS.items()
}

if __name__ == "__main__":
    import atheris

    target, seeds = TARGETS[sys.argv[1]]
    with TemporaryDirectory() as corpus, TemporaryDirectory() as scratch:
        # Each target imports its reader on its first call.
        with atheris.instrument_imports(include=["grader"]):
            for number, seed in enumerate(seeds):
                Path(corpus, str(number)).write_bytes(seed)
                target(seed, Path(scratch))
        atheris.Setup([sys.argv[0], corpus, *sys.argv[2:]], lambda data: target(data, Path(scratch)))
        atheris.Fuzz()
