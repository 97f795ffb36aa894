"""A stranger's or a mistyped spec gives an error that names the place, and runs nothing."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.errors import InputError
from tests.support import EVERY_KIND, problem


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').system('true')",
        "x.__class__",
        "().__class__.__bases__",
        "open('/etc/passwd')",
        "[x for x in [1]]",
        "(lambda: 1)()",
        "pipes.math.exp(1)",
        "pipes.Clamond(1, 1)",
        "relation.modules()",
        "f'{x}'",
        "x ^ 2",
        "9**9**9",
        "'a' * 1e9",
        "1 / 0",
        "(-8) ** 0.5",
        "(" * 300 + "1" + ")" * 300,
        "-" * 500 + "1",
        'qty("9 m^9^9^9")',
    ],
)
def test_a_step_can_only_calculate(formula):
    with pytest.raises(InputError, match=r"sample.yaml, line \d+, solver.y"):
        draws.nominal(problem({"x": "1"}, {"y": (formula, "")}))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("difficulty: 1", "dificulty: 1", "Did you mean difficulty"),
        ("format: 1", "format: 2", "newer grader"),
        ("liquid.rho * g * h", "liquid.rho * g * hh", r"line 3\d, solver.p.*Did you mean h\?"),
        ("0.5 to 9 by 0.05", "0.5 to 9", "like `8 to 25 by 1`"),
        ("value: 2 m,", "value: 2 mx,", "cannot read the unit"),
        ("{{ T1 }}", "{{ T_mean }}", "students must not see"),
        ("{{ T1 }}", "{{ T1.__class__ }}", "not known here"),
        ("{{ T1 }}", "{{ 7 * 7 }}", "only a name"),
        (", tolerance: {span: T2 - T1}", "", "a temperature needs"),
        ("Second drain, third", "'{{ table: bores }}', third", "one paragraph"),
        ("Deeper,", r"'$\frac{$',", "cannot typeset"),
        ("tank 70,5", "tank 70,500", "outside the figure"),
        ("title: Three drains", "title: &a Three\nbomb: [*a, *a]", "aliases"),
        ("title: Three drains", "title: a: b", "line 3: not valid YAML"),
        ("title: Three drains", "title: a\ntitle: b", "given twice"),
        ("title: Three drains", "title: " + "[" * 5000, "nested|not valid"),
    ],
)
def test_a_fault_names_its_place_and_mend(old, new, message):
    with pytest.raises(InputError, match=message):
        Problem(EVERY_KIND.text.replace(old, new), "every-kind.yaml")


def test_a_python_tag_is_only_text():
    text = EVERY_KIND.text.replace("title: Three drains", "title: !!python/name:os.system drains")
    assert Problem(text, "every-kind.yaml").title == "drains"


def test_a_link_out_of_the_bank_is_refused(tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "secret.txt").write_text("private")
    (tmp_path / "bank" / "leak.yaml").symlink_to(tmp_path / "secret.txt")
    with pytest.raises(InputError, match="outside the bank"):
        Bank([tmp_path / "bank"]).problem("leak")


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.integers(0, len(EVERY_KIND.text)), st.integers(0, 12), st.text("{}[]:,-*$\"' \n0.1eax", max_size=4))
def test_no_edit_gives_a_traceback(start, length, inserted):
    text = EVERY_KIND.text[:start] + inserted + EVERY_KIND.text[start + length :]
    with contextlib.suppress(InputError):
        assert draws.draw(Problem(text, "edited.yaml"), [1]).keys
