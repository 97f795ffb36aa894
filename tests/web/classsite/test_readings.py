"""An answer keeps its reading, a doubtful form is asked about, and the page says where the student stands."""

import pytest

from grader.course.folder import Folder
from tests.support import run, spec_text
from tests.web.classsite.visiting import form_of, said_under, words

AT_ONCE = {"tries": 1, "verdicts": "at-once"}


@pytest.fixture
def lengths(host, course):
    """Hosts three problems, whose answers are 1.647 m, 0.75 m and 10.88 m."""
    for name, length in (("one", 1.647), ("two", 0.75), ("three", 10.88)):
        (course.bank / f"{name}.yaml").write_text(spec_text({"x": f"{length} m"}, {"y": ("1 * x", "m")}, id=name))
    return lambda **site: host(["one", "two", "three"], site=site).student()


def standing(course):
    return [(part.verdict, part.tries) for part in Folder(course.out).results_of(["00001"])["00001"].parts]


def test_a_later_point_does_not_undo_a_decimal_comma(lengths, course):
    student = lengths(**AT_ONCE)
    student.save({"1a": "1,647", "2a": "0,75"})
    assert said_under(student.save({"3a": "10.88"}), "1a") == "Read as 1.647 m. No tries left. Right."
    assert standing(course) == [("correct", 1)] * 3
    run("grade", course.out, "--workers", 1)
    assert course.gradebook()["00001"]["score"] == "3"
    run("undo", course.out, 1)
    assert standing(course) == [("correct", 1)] * 3


def test_an_untouched_answer_is_not_read_again(lengths, course):
    student = lengths(tries=2)
    student.save({"1a": "1,647", "2a": "0,75", "3a": "10.88"})
    assert "could be 1647 or 1.647" in said_under(student.save({"2a": ""}), "1a")
    assert standing(course)[0] == ("ambiguous", 0)


def test_parts_of_one_problem_keep_different_marks(host, course):
    student = host(site={"tries": 2}).student()
    student.save({"1a": "2,012", "1c": "0,75"})
    page = student.save({"1b": "3,186", "1c": "20.62"})
    assert [said_under(page, label)[:13] for label in ("1a", "1b")] == ["Read as 2.012", "Read as 3186 "]
    first, second, *_ = Folder(course.out).results_of(["00001"])["00001"].parts
    assert (first.mark.value, first.tries, second.mark.value) == (2.012, 1, 3186)


@pytest.mark.parametrize("number", ["1,647", "9,999"])
def test_a_comma_among_points_is_asked_about_whatever_the_key(lengths, course, number):
    student = lengths(**AT_ONCE)
    page = student.save({"1a": number, "3a": "10.88"})
    both = f"{number.replace(',', '')} or {number.replace(',', '.')}"
    assert (
        said_under(page, "1a")
        == f'1 try left. "{number}" could be {both}. Type the one that you mean. This was no try.'
    )
    assert "Look again at 1a" in words(student.save({"2a": "0.75"}))
    assert standing(course)[0] == ("ambiguous", 0)
    assert said_under(student.save({"1a": "1.647"}), "1a").endswith("Right.")


def test_a_formula_with_two_readings_is_asked_about_whatever_the_key(host):
    student = host(site=AT_ONCE).student()
    for text in ("1/2 rho u^2", "rho/2u^-2", "u/3 rho"):
        assert said_under(student.save({"1h": text}), "1h").startswith("1 try left. This could be")
    assert said_under(student.save({"1h": "(1/2) rho u^2"}), "1h").endswith("Right.")


def test_a_doubt_that_only_the_key_shows_costs_a_try_and_can_be_mended(lengths):
    page = lengths(tries=2, verdicts="at-once").save({"1a": "1,647 mm", "2a": "0,75"})
    assert "Read as 0.001647 m. 1 try left. If that is not what you meant" in said_under(page, "1a")
    assert "Look again at 1a" in words(page)


def test_the_power_of_a_consistency_is_marked_and_changing_it_is_a_try(host, course):
    student = host(["levenspiel-5.22"], site={"tries": 9, "verdicts": "at-once"}).student()
    n, k = (course.keys()["00001"][label]["value"] for label in ("1a", "1b"))
    for left, power, verdict in [
        (8, "2.5", "Wrong kind of unit."),
        (7, "n", "Right."),
        (6, f"{n + 0.04:.2f}", "Right."),
    ]:
        assert said_under(student.save({"1b": f"{k:.3g} Pa s^{power}"}), "1b").endswith(f"{left} tries left. {verdict}")
    assert said_under(student.save({"1b": f"{k:.3g} Pa s^0.1"}), "1b").endswith("Wrong kind of unit.")
    assert Folder(course.out).results_of(["00001"])["00001"].parts[1].review
    assert said_under(student.save({"1a": "0.1"}), "1b").endswith("Right.")


def test_a_fresh_sheet_states_tries_cost_and_whose_due_time_counts(host):
    page = host(due="2027-01-15 17:00", site={"tries": 3, "retry_cost": "10%"}).student().get()
    assert said_under(page, "1a") == "3 tries left. Each try after the first costs 10%."
    assert "the one on this page counts" in page


def test_the_outcome_is_where_the_student_was_and_names_wrong_answers(lengths):
    student = lengths(verdicts="at-once")
    for answers in ({"2a": "5", "place": "1"}, {"1a": "1.647", "place": "2"}):
        page = student.save(answers)
        assert page.index('id="problem-2"') < page.index('id="outcome"') < page.index('id="problem-3"')
        assert "Not right yet: 2a." in words(page)
    assert 'id="outcome"' in student.save({"place": "99"})


def test_no_answer_is_called_wrong_before_verdicts_are_out(lengths):
    assert "Not right" not in lengths().save({"1a": "5"})


def test_an_extension_warns_of_solutions_that_were_shown(host, course):
    host(due="2020-01-15 17:00", site={"solutions": "after-due"})
    assert "solutions" not in run("extend", course.out, "00003", "2020-01-16").stderr
    for student in ("00001", "00002"):
        assert f"open again for {student}, who may have seen" in run("extend", course.out, student, "2099-01-01").stderr


def test_an_extension_warns_only_after_a_release_of_solutions(host, course):
    host(due="2020-01-15 17:00")
    run("release", course.out, "marks")
    assert "solutions" not in run("extend", course.out, "00001", "2099-01-01").stderr
    run("release", course.out, "solutions", "--now")
    assert "solutions" not in run("extend", course.out, "00001", "2099-01-02").stderr
    assert "may have seen" in run("extend", course.out, "00002", "2099-01-01").stderr


def test_practice_has_hints_and_finds_a_slip(host, course):
    student = host().student()
    run("release", course.out, "solutions")
    page = student.post({"1b": "1 m/s"}, path="practice-1-1?hints=b")
    page = student.post(form_of(page) | {"slip": "b"}, path="practice-1-1?hints=b")
    page = student.post(form_of(page) | {"slip": "b", "way-b-p": "0.001 kPa"}, path="practice-1-1?hints=b")
    assert form_of(page)["1b"] == ["1 m/s"]
    assert "Weigh the column." in page
    assert "This is the first to go wrong." in page
