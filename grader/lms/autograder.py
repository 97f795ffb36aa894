"""`python -m grader.lms.autograder ROOT`, which Gradescope runs."""

import sys
from pathlib import Path

from grader.export.autograder import run

if __name__ == "__main__":
    run(Path(sys.argv[1]))
