import pytest

from grader.bank.specs.catalogue import Bank
from grader.lint import lint_problem
from tests.support import EVERY_KIND, run_json, spec_text

H = {"h": {"value": "20 m", "vary": "10 to 90 by 1"}}
JET = H | {"u": {"value": "1.5 m/s", "vary": "1 to 2 by 0.1"}}
WORK = {"is": "g * h + u**2 / 2", "unit": "J/kg"}
LIFT = {"W": ("g * h", "J/kg")}
DEEP = {"deep": {"cases": {"deep": 'h > qty("12 m")', "shallow": "otherwise"}}}
CHOICE = {"ask": "?", "kind": "choice", "answer": "deep", "options": {"deep": "Deep", "shallow": "Shallow"}}
FRICTION = {"Re": {"value": "5e4", "vary": "5000 to 900000 by 1000"}}, {"f": ("pipes.colebrook(Re)", "")}
DARCY = {"with": {"f": "4 * f"}, "say": "Darcy."}
TWO_PARTS = {"W": ("g * h", "J/kg"), "v": ("sqrt(2 * W)", "m/s")}


def lint(folder, given, steps, **fields):
    fields = {"topics": ["pipe-flow"], "hints": ["One.", "Two."]} | fields
    (folder / "sample.yaml").write_text(spec_text(given, steps, **fields))
    return lint_problem(Bank([folder]), "sample", 20)


CASES = {
    "a wrong method earns full marks on 20 of 20": (JET, {"W": WORK}, {}),
    'be guessed: it is "deep"': (H, LIFT | DEEP, {"parts": {"a": {"ask": "?", "answer": "W"}, "b": CHOICE}}),
    "parts.b: the answer can be copied": (H, LIFT | {"y": ('(h / qty("1 m"))**0.01', "")}, {}),
    "printed on the sheet: h passes": (H, LIFT | {"y": ("h", "m")}, {}),
    "honest working to 3 figures": (
        {"x": {"value": "1100 m", "vary": "1011 to 1299 by 2"}},
        {"y": ("1.001 * x", "m"), "z": ('y - qty("1000 m")', "m")},
        {"parts": {"a": {"ask": "?", "answer": "z"}}},
    ),
    "the steps give this mistake already": (*FRICTION, {"mistakes": [DARCY]}),
    "at least 2 hints": (H, LIFT, {"hints": ["One."]}),
    "belong to no part": (H, TWO_PARTS, {}),
    "Did you mean pipe-flow": (H, LIFT, {"topics": ["pipe-flwo"]}),
}


@pytest.mark.parametrize("message", CASES)
def test_a_weakness_is_a_warning(tmp_path, message):
    given, steps, fields = CASES[message]
    report = lint(tmp_path, given, steps, **fields)
    assert report.faults == ()
    assert any(message in line for line in report.warnings), report.warnings


@pytest.mark.parametrize(
    ("given", "steps", "fields"),
    [
        (JET, {"W": WORK | {"negligible": {"u ** 2 / 2": "The jet is slow."}}}, {}),
        (H | {"u": {"value": "15 m/s", "vary": "12 to 30 by 1"}}, {"W": WORK}, {}),
        (*FRICTION, {"mistakes": [DARCY | {"keep": True}]}),
        (
            H,
            LIFT | DEEP,
            {
                "hints": [],
                "parts": {
                    "a": {"ask": "?", "answer": "W", "hints": ["One.", "Two."]},
                    "b": CHOICE | {"same_for_all": "Every such tank is deep."},
                },
            },
        ),
    ],
)
def test_the_mend_that_is_advised_clears_it(tmp_path, given, steps, fields):
    report = lint(tmp_path, given, steps, **fields)
    assert (*report.faults, *report.warnings) == ()


def test_what_is_called_negligible_must_exist(tmp_path):
    (fault,) = lint(tmp_path, JET, {"W": WORK | {"negligible": {"drag": "Small."}}}).faults
    assert "Lint tries: g * h; u ** 2 / 2" in fault


def test_strict_makes_warnings_faults(tmp_path):
    lint(tmp_path, JET, {"W": WORK})
    lenient = run_json("lint", "sample", "--bank", tmp_path)
    assert run_json("lint", "sample", "--bank", tmp_path, "--strict", status=1)["faults"] == lenient["warnings"] != []


def test_every_bad_name_is_reported_in_one_run_and_only_near_ones_suggested(tmp_path):
    text = EVERY_KIND.text.replace("g * h,", "gg * height,").replace("{{ T1 }}", "{{ T9 }}").replace("2 m,", "2 mx,")
    (tmp_path / "every-kind.yaml").write_text(text)
    given, step, statement = lint_problem(Bank([tmp_path]), "every-kind", 1).faults
    assert "given.h" in given
    assert '"gg" is not known here. Did you mean g? "height" is not known here. Define them' in step
    assert '"T9"' in statement
