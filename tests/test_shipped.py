"""What ships beside the code: the bank's booklet, the ready assignments, and the docs."""

import doctest

import pytest

from grader.bank.specs.booklet import load_section, section_paths
from grader.bank.specs.catalogue import Bank
from grader.bank.text import markup, tex_conversion
from grader.course.issued.assignment import read_assignment, ready_made
from grader.course.issued.plan import make_plan
from grader.course.students import Student
from grader.render.charts import exhibit
from grader.render.charts.model import Chart
from tests.generated import TEXTS
from tests.support import ROOT

BANK = Bank()


def test_the_bank_is_whole_and_each_problem_teaches():
    specs = [BANK.problem(name).spec for name in BANK.paths]
    assert len(specs) == 315
    assert [
        spec.id
        for spec in specs
        if not (any(part.hints for part in spec.parts.values()) or spec.hints)
        or spec.topics[0] not in section_paths(BANK)
    ] == []


def test_there_is_a_ready_assignment_for_each_chapter_and_the_lectures():
    assert list(ready_made()) == [*(f"chapter-{n:02}" for n in range(1, 17) if n != 12), "lectures"]
    for path in ready_made().values():
        assert len(make_plan(*read_assignment(path), BANK).draw(Student("1")).items) >= 4


@pytest.mark.parametrize("name", sorted(section_paths(BANK)))
def test_a_booklet_section_can_be_typeset(name):
    section = load_section(section_paths(BANK)[name])
    assert all(tex_conversion.plain(tex) for tex in markup.spans(markup.parse(section.text), "maths"))
    for found in map(exhibit, section.charts):
        assert found.curves if isinstance(found, Chart) else {len(row) for row in found.rows} == {len(found.head)}


@pytest.mark.parametrize("name", TEXTS)
def test_a_generated_file_is_current(name):
    assert (ROOT / name).read_text(encoding="utf-8") == TEXTS[name](), "run scripts/regenerate"


def test_the_api_examples_run(course):
    course.set(["goswami-25.2"]).generate()
    course.hand_in("00001", course.right("00001"))
    names = {"issued": course.out, "submissions": course.inbox}
    outcome = doctest.testfile(str(ROOT / "docs" / "api.md"), module_relative=False, globs=names, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 8) == (0, True)
