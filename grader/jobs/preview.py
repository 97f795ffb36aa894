"""What `show` and `solve` present: some problems, or an assignment as one student might get it. Nothing is issued."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.errors import InputError
from grader.plurals import counted
from grader.render.handouts import Heading, SetProblem
from grader.render.views import points_text


@dataclass(frozen=True)
class Preview:
    heading: Heading
    problems: Sequence[SetProblem]
    notes: Sequence[str]
    """For each problem of an assignment, its number and points."""
    summary: str = ""


def preview(bank: Bank, names: Sequence[str], seed: int | None, fixed: Mapping[str, str]) -> Preview:
    files = [name for name in names if name.lower().endswith((".yaml", ".yml")) and name not in bank.paths]
    if not files:
        problems = map(bank.problem, bank.matching(names))
        variants = [draws.nominal(p, fixed) if seed is None else draws.draw(p, [seed], fixed=fixed) for p in problems]
        return Preview(Heading("Problems"), list(map(SetProblem, variants)), [""] * len(variants))
    path = Path(files[0])
    if path.is_file() and _is_problem(path):
        raise InputError(f"{path}: this is a problem. Name it by its id and folder: {path.stem} --bank {path.parent}")
    if len(names) > 1 or fixed:
        raise InputError(
            f"{path}: an assignment is shown alone, with no other names and no --set. --seed changes its numbers."
        )
    return _assignment(bank, path, seed or 0)


def _is_problem(path: Path) -> bool:
    from grader.files import yamltext
    from grader.files.text import read_text

    data = yamltext.parse(read_text(path), str(path)).data
    return isinstance(data, dict) and "statement" in data


def _assignment(bank: Bank, path: Path, seed: int) -> Preview:
    from grader.course.issued.assignment import read_assignment
    from grader.course.issued.plan import make_plan
    from grader.course.students import Student
    from grader.render import issued

    plan = make_plan(*read_assignment(path), bank, "preview")
    sheet = plan.draw(Student(str(seed)))
    notes = []
    for number, item in enumerate(sheet.items, 1):
        pool = len(plan.pools[item.entry])
        picked = f", picked from {pool} for each student" if pool > 1 else ""
        extra = " of extra credit" if plan.assignment.problems[item.entry].extra_credit else ""
        notes.append(f"Problem {number} ({points_text(sum(plan.points(item).values()))}{extra}{picked})")
    minutes = sum(bank.entry(item.problem).minutes for item in sheet.items)
    heading = issued.heading(plan.assignment)
    sizes = [
        counted(len(sheet.items), "problem"),
        counted(len(list(sheet.parts())), "part"),
        points_text(plan.possible(sheet)),
    ]
    due = f" Due {heading.due}." if heading.due else ""
    summary = f"{', '.join(sizes)}, roughly {minutes} minutes.{due} Each student gets numbers of their own."
    return Preview(heading, issued.set_problems(plan, sheet), notes, summary)
