import os
import re
import subprocess

import pytest
from pypdf import PdfReader

from grader.jobs import printing
from tests.support import GRADER, refusal, run, run_json


def files(folder):
    return {path.name: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.iterdir()}


def test_new_students_change_nobody_else(course):
    course.set(["goswami-25.2", {"pick": 2, "topic": "energy-balances"}]).generate()
    keys, handouts = course.keys(), files(course.out / "handouts")
    course.edit("goswami-25.2", "vary: 8 to 25 by 1", "vary: 9 to 12 by 1")
    assert "2 new sheets" in course.enrol(5).generate().output
    assert keys.items() <= course.keys().items()
    assert handouts.items() < files(course.out / "handouts").items()
    assert "00005" in (course.out / "private" / "key.csv").read_text(encoding="utf-8")


def test_picks_differ_between_students_but_are_worth_the_same(course):
    course.set([{"pick": 2, "topic": "energy-balances", "points": 5}]).enrol(8).generate()
    picks = [frozenset(key["problem"] for key in keys.values()) for keys in course.keys().values()]
    assert {len(pick) for pick in picks} == {2}
    assert len(set(picks)) > 1
    for student in course.students:
        course.hand_in(student, course.right(student))
    assert {(row["score"], row["possible"]) for row in course.grade()["students"]} == {(10, 10)}


def test_a_reissue_withdraws_one_sheet(course):
    course.generate()
    before = course.keys()
    old = (course.out / "answer-files" / "00002.txt").read_text(encoding="utf-8")
    course.generate("--reissue", "00002")
    assert [student for student, keys in course.keys().items() if keys != before[student]] == ["00002"]
    (course.inbox / "old.txt").write_text(old.replace("1a: ", "1a: 1"), encoding="utf-8")
    graded = course.grade()
    assert (graded["students"], graded["unread"][0]["student"]) == ([], "00002")


def test_a_different_assignment_needs_asking_for_and_loses_nothing(course):
    course.generate()
    handout = (course.out / "handouts" / "00001.html").read_bytes()
    assert "differs from" in course.set(["every-kind"]).generate(status=2).stderr
    assert (course.out / "handouts" / "00001.html").read_bytes() == handout
    course.generate("--replace")
    assert course.keys()["00001"]["1a"]["problem"] == "every-kind"
    assert (course.out / "private" / "replaced-1" / "handouts" / "00001.html").read_bytes() == handout


def test_points_and_tolerances_can_be_set(course):
    entry = {"id": "every-kind", "points": {"a": 5}, "tolerance": {"a": "10%", "c": "2 K"}}
    course.set([entry, {"id": "goswami-25.2", "points": 6, "tolerance": "5%"}]).generate()
    keys = course.keys()["00001"]
    assert [keys[label]["tolerance"] / keys[label]["value"] for label in ("1a", "1b", "2a")] == pytest.approx(
        [0.1, 0.02, 0.05]
    )
    assert keys["1c"]["tolerance"] == pytest.approx(2)
    course.hand_in("00001", {"1a": course.right("00001", 1.08)["1a"], "2b": course.right("00001")["2b"]})
    assert course.grade()["students"][0]["score"] == 5 + 4


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: A\nproblems:\n  - goswami-25.22", r'line 3.*no problem "goswami-25.22". Did you mean goswami-25.2\?'),
        ("title: A\nproblems:\n  - {pick: 2, topic: pipe-flo}", "Did you mean pipe-flow"),
        ("title: A\nproblems:\n  - {pick: 2, topic: samples}", "only 1 problems fit"),
        ("title: A\nproblems:\n  - {id: every-kind, points: {z: 1}}", "has no part z"),
        ("title: A\nproblems:\n  - {id: every-kind, tolerance: {a: 1 kg}}", "does not fit"),
        ("title: A\ndue: soon\nproblems: [every-kind]", "line 2, due: cannot read the time"),
        ("title: A\nlate: {per_day: 10%}\nproblems: [every-kind]", "needs a `due`"),
        ("titel: A\nproblems: [every-kind]", "Did you mean title"),
        ("", "expected lines"),
    ],
)
def test_a_bad_assignment_writes_nothing(course, text, message):
    course.assignment.write_text(text)
    assert re.search(message, refusal(*course.generating()))
    assert not course.out.exists()


def test_the_pdf_is_fillable_named_on_each_page_and_holds_no_answers(course):
    course.set(["every-kind", "goswami-25.2", "levenspiel-ex2.2"], paper="Letter", due="2027-01-15 17:00")
    course.generate("--solutions", form="pdf")
    keys = course.keys()["00002"]
    handout = PdfReader(course.out / "handouts" / "00002.pdf")
    pages = [page.extract_text() for page in handout.pages]
    assert len(pages) > 1
    assert all("Student 2" in page and "00002" in page for page in pages)
    assert "Friday 15 January 2027, 17:00" in pages[0]
    assert (handout.pages[0].mediabox.width, handout.pages[0].mediabox.height) == (612, 792)
    fields = handout.get_fields()
    assert {name for name, field in fields.items() if not field.get("/V")} == set(keys)
    answer = f"{keys['2b']['value']:.4g}"
    assert answer not in "".join(pages) + str(handout.metadata)
    assert answer in "".join(
        p.extract_text() for p in PdfReader(course.out / "private" / "solutions" / "00002.pdf").pages
    )
    assert answer in "".join(page.extract_text() for page in PdfReader(course.out / "private" / "key.pdf").pages)
    printed = PdfReader(course.out / "print.pdf")
    starts = [n for n, page in enumerate(printed.pages) if "Page 1 of" in page.extract_text()]
    assert (len(starts), {n % 2 for n in starts}, printed.get_fields()) == (3, {0}, None)


def test_a_large_class_is_merged_in_volumes(course, monkeypatch):
    monkeypatch.setattr(printing, "VOLUME", 2)
    course.generate(form="pdf")
    assert sorted(path.name for path in course.out.glob("print*")) == ["print-01.pdf", "print-02.pdf"]
    assert "Student 3" in PdfReader(course.out / "private" / "key-02.pdf").pages[0].extract_text()


def test_users_text_stays_text(course):
    course.roster.write_text('id,name\n"a b:c",<b>{{ 7*7 }}</b>\n2,=1+1\n')
    course.set(["goswami-25.2"], title="</style><script>x</script>", instructions="$5 *each* <i>").generate()
    page = next(path for path in (course.out / "handouts").iterdir() if path.stem != "2").read_text(encoding="utf-8")
    assert "<script>" not in page
    assert "&lt;b&gt;{{ 7*7 }}" in page
    assert "$5 *each* &lt;i&gt;" in page
    course.grade()
    assert not course.gradebook()["2"]["name"].startswith("=")


def test_variants_are_the_same_across_workers_hash_seeds_and_locales(course):
    course.set(["every-kind", {"pick": 1, "topic": "falling-particles"}]).enrol(110).generate()
    keys, handout = run_json("key", course.out), (course.out / "handouts" / "00110.html").read_bytes()
    course.out = course.root / "again"
    course.out.mkdir()
    (course.out / "booklet.html").touch()
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    subprocess.run([*GRADER, *course.generating(), "--workers", "2"], env=elsewhere, check=True, capture_output=True)
    assert run_json("key", course.out) == keys
    assert (course.out / "handouts" / "00110.html").read_bytes() == handout


def test_the_secret_is_kept_for_the_user_and_keys_the_draws(course, monkeypatch):
    monkeypatch.delenv("GRADER_SECRET")
    found = []
    for name, more in (("one", []), ("two", []), ("three", ["--secret", "other"])):
        course.out = course.root / name
        course.generate(*more)
        found.append(course.keys())
    assert found[0] == found[1] != found[2]


def test_the_starter_assignment_can_be_issued(course):
    course.assignment.unlink()
    run("new", "assignment", course.assignment)
    assert "exists already" in refusal("new", "assignment", course.assignment)
    assert "3 new sheets" in course.generate().output
