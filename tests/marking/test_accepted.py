import pytest

from grader.bank.solving import draws
from grader.errors import InputError
from grader.marking import accepted
from grader.marking.marks import Rules
from grader.marking.verdicts import mark_problem
from tests.support import EVERY_KIND, marks


def verdicts(answers, accept, variant=None, **rules):
    for letter, texts in accept.items():
        for text in texts:
            accepted.check(EVERY_KIND, letter, text)
    found = mark_problem(variant or draws.nominal(EVERY_KIND), answers, Rules(**rules), accept=accept)
    return [found[letter].verdict for letter in answers]


@pytest.mark.parametrize(
    ("letter", "second", "taken", "refused"),
    [
        ("a", "2 * key", "39.9 kPa", "40.2 kPa"),
        ("a", "key + p_atm", "121 kPa", "101 kPa"),
        ("a", "liquid.rho * g * h / 2", "9.81", "9.5"),
        ("a", "50 kPa", "0.5 bar", "55"),
        ("c", "T2", "35", "34"),
        ("d", "key + 1", "3", "4"),
        ("e", "Deeper", "A", "nonsense"),
        ("f", "first", "A", "C"),
        ("g", "third, first, second", "CAB", "ABC"),
        ("h", "2 * key", "rho u^2", "2 rho u^2"),
        ("h", "rho * u^2 / 4", "0.25 rho u^2", "rho u^2"),
    ],
)
def test_a_second_answer_is_right_and_others_stay_wrong(letter, second, taken, refused):
    assert verdicts({letter: taken}, {}) == ["wrong"]
    assert verdicts({letter: taken}, {letter: [second]}) == ["correct"]
    assert verdicts({letter: refused}, {letter: [second]}) != ["correct"]


def test_an_option_is_found_in_each_sheets_own_order():
    for seed in range(6):
        variant = draws.draw(EVERY_KIND, [seed])
        assert verdicts({"e": "Deeper"}, {"e": ["deep"]}, variant) == ["correct"]


def test_later_parts_may_be_worked_from_it_and_penalties_apply():
    accept = {"a": ["4 * key"]}
    assert verdicts({"a": "78.5", "b": "12.5 m/s"}, accept, missing_unit=0.1) == ["penalised", "correct"]
    assert verdicts({"a": "19.6", "b": "12.5"}, accept) == ["correct", "wrong"]


@pytest.mark.parametrize(
    ("letter", "second", "message"),
    [
        ("a", "key * h", "is wanted. Write it from `key`"),
        ("a", "2 * kye", "Did you mean key"),
        ("a", "2 *", "cannot read"),
        ("a", "key / 0", "division"),
        ("a", "key * bores / h", "one number"),
        ("e", "B", "Letters differ"),
        ("e", "deep, shallow", "one option"),
        ("g", "first", "all 3"),
        ("h", "key * u", "is wanted"),
        ("z", "key", "no part"),
    ],
)
def test_a_bad_second_answer_is_refused(letter, second, message):
    with pytest.raises(InputError, match=message):
        accepted.check(EVERY_KIND, letter, second)


@pytest.mark.parametrize(("typed", "share"), [("A, C", 1), ("A", 0.5), ("A, B", 0), ("A, B, C", 0), ("B", 0)])
def test_part_credit_for_select_all(typed, share):
    assert marks(EVERY_KIND, {"f": typed}, select_all_partial=True)["f"].share == share
