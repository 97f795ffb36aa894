import os
import platform
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import classes, handout, web
from grader.jobs.pool import cores

SECTIONS = {
    "handout": handout.against_baseline,
    "commands": classes.commands,
    "grading": classes.grading,
    "flags": classes.flags,
    "web": web.fifty_students,
    "scale": classes.scale,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(SECTIONS):
        sys.exit(f"No section {min(unknown)}. They are: {', '.join(SECTIONS)}.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {cores()} cores")
    for name in sys.argv[1:] or SECTIONS:
        with TemporaryDirectory() as scratch:
            os.environ.update(GRADER_HOME=scratch, GRADER_SECRET="bench")
            for figure in SECTIONS[name](Path(scratch)):
                print(figure, flush=True)
