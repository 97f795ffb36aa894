import os
import platform
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import beside, classes, handout, hosting, scan, web
from grader.jobs.pool import cores

SECTIONS = {
    "beside": beside.commit,
    "handout": handout.against_baseline,
    "commands": classes.commands,
    "flags": classes.flags,
    "web": web.fifty_students,
    "hosting": hosting.deadline,
    "scan": scan.accuracy,
    "pile": scan.whole_pile,
    "scale": classes.scale,
}


def _ticks() -> tuple[int, int]:
    """CPU time used, and taken by the host of a virtual machine, where Linux says."""
    stat = Path("/proc/stat")
    fields = stat.read_text().split()[1:9] if stat.exists() else ["0"] * 8
    return sum(map(int, fields[:3])), int(fields[7])


if __name__ == "__main__":
    if unknown := {word.partition("=")[0] for word in sys.argv[1:]} - set(SECTIONS):
        sys.exit(f"No section {min(unknown)}. They are: {', '.join(SECTIONS)}.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {cores()} cores")
    for name, *setting in (word.split("=", 1) for word in sys.argv[1:] or SECTIONS):
        with TemporaryDirectory() as scratch:
            os.environ.update(GRADER_HOME=scratch, GRADER_SECRET="bench")
            before = _ticks()
            for figure in SECTIONS[name](Path(scratch), *setting):
                print(figure, flush=True)
            used, stolen = (now - then for now, then in zip(_ticks(), before, strict=True))
            if stolen > 0.05 * used:
                print(f"  The host took {stolen / (used + stolen):.0%} of this machine's time, so those run long.")
