"""Links, typed answers, tries and uploads."""

import json
import zipfile
from urllib.parse import urljoin

import pytest

from grader.course.folder import Folder
from grader.course.students import Student
from grader.jobs.demo import filled_pdf
from grader.jobs.hosting.readers import Readers
from grader.web.classsite.app import MOST_FILE_BYTES
from tests.support import refusal, run, run_json, verdicts
from tests.web.classsite.visiting import Site, Visitor, form_of, links, said_under, words


def graded(course, student="00001"):
    return next(one for one in run_json("grade", course.out, "--workers", 1)["students"] if one["student"] == student)


def typed(course, student="00001"):
    return {part["label"]: part["typed"] for part in graded(course, student)["parts"] if part["typed"]}


def attempts(course):
    return [entry for entry in run_json("history", course.out) if entry["kind"] == "attempt"]


def test_a_form_sent_back_is_graded_and_has_a_receipt(host, course):
    student, right = host().student(), course.right("00001")
    page = student.save(right | {"1f": right["1f"].split(", ")})
    assert "receipt is number 1. 8 of 8 parts" in words(page)
    assert form_of(page)["1e"] == [right["1e"]]
    assert "Sunday 10 January 2027, 12:00:00 UTC" in student.get("receipt-1")
    assert graded(course)["score"] == 9
    assert "Nothing changed" in student.save({})
    assert len(attempts(course)) == 1


def test_bare_fields_and_typed_letters_are_enough(host, course):
    student, right = host().student(), course.right("00001")
    student.post({"1f": right["1f"], "1g": right["1g"]})
    student.post({"1a": right["1a"], "1g": ""})
    assert graded(course)["score"] == 3


def test_an_answer_can_be_cleared_and_stays_text(host, course):
    student = host().student()
    page = student.save({"1a": '"><script>x</script>', "1b": "3 m/s", "1f": ["A"]})
    assert "<script>" not in page + student.get("receipt-1")
    assert "Look again at 1a" in words(page)
    student.post({name: values for name, values in student.form().items() if name != "1f"} | {"1a": ""})
    assert typed(course) == {"1b": "3 m/s"}


def test_two_tabs_and_a_resent_form_lose_nothing(host, course):
    student = host().student()
    first, second = student.form() | {"1a": "1 kPa"}, student.form()
    student.post(first)
    student.post(second | {"1b": "2 m/s"})
    assert typed(course) == {"1a": "1 kPa", "1b": "2 m/s"}
    assert 'in place of "1 kPa" from another page' in words(student.post(second | {"1a": "5 kPa"}))
    assert '1a was changed to "5 kPa" after that page was loaded' in words(student.post(first, 409))
    assert typed(course) == {"1a": "5 kPa", "1b": "2 m/s"}


def test_only_a_new_readable_answer_spends_a_try(host, course):
    student = host([{"id": "every-kind", "tries": {"e": 1}}], site={"tries": 2}).student()
    for text, left in [("1 kPa", 1), ("1000 Pa", 1), ("", 1), ("no idea", 1), ("4 kg", 1), ("1.0", 1)]:
        assert f"{left} try left" in said_under(student.save({"1a": text}), "1a")
    assert "No tries left" in said_under(student.save({"1a": "2 kPa", "1e": "A"}), "1e")
    page = student.save({"1a": "3 kPa", "1e": "B", "1b": "7 m/s"}, 409)
    assert '1a has no tries left, so it was not changed to "3 kPa"' in words(page)
    assert typed(course) == {"1a": "2 kPa", "1b": "7 m/s", "1e": "A"}


def test_a_missing_unit_is_pointed_out_and_mending_it_is_a_try(host):
    student = host(site={"tries": 3}, marking={"missing_unit": "25%"}).student()
    assert said_under(student.save({"1a": "2"}), "1a") == "Read as 2 kPa. 2 tries left. With no unit, it loses 25%."
    assert said_under(student.save({"1a": "2 kPa"}), "1a") == "Read as 2 kPa. 1 try left."


def test_another_part_cannot_turn_a_decimal_mark_into_a_free_try(host):
    student = host(site={"tries": 1}).student()
    assert "Read as 1234 kPa" in said_under(student.save({"1a": "1,234", "1b": "2.5 furlong"}), "1a")
    assert "Read as 1234 kPa" in said_under(student.save({"1b": "2,5 furlong"}), "1a")


def test_the_cost_of_retries_follows_undo_regrade_and_files(host, course):
    student, right = host(site={"retry_cost": "25%", "marks": "at-once"}).student(), course.right("00001")
    for text in ("1 m/s", "99 m/s", right["1b"]):
        page = student.save({"1b": text})
    assert "Right. 1 of 2." in said_under(page, "1b")
    assert graded(course)["score"] == 1
    run("undo", course.out, 2)
    assert "Your mark: 1.5 of 9" in student.get()
    course.set(["every-kind"], timezone="UTC", site={"retry_cost": "10%", "marks": "at-once"})
    run("regrade", course.out, "--assignment", course.assignment, "--write", "--workers", 1)
    assert "Your mark: 1.8 of 9" in student.get()
    assert course.gradebook()["00001"]["score"] == "1.8"
    run("undo", course.out, 3)
    course.grade(path := course.hand_in("00001", {"1b": right["1b"]}), "--use", path.name)
    assert graded(course)["score"] == 1.8


def test_the_sites_rules_change_no_draw_and_no_stamp(course):
    def issued(problem, **fields):
        course.set([problem], **fields).generate("--replace")
        manifest = Folder(course.out).manifest()
        return manifest.sheets, manifest.plan.marking_stamp(manifest.sheets["00001"].items[0])

    assert issued("every-kind") == issued({"id": "every-kind", "tries": 2}, site={"tries": 3, "retry_cost": "5%"})


def test_links_are_steady_revocable_and_not_from_the_course_secret(host, course):
    site = host()
    old, first = site.student(), links(course)
    assert first == links(course)
    assert len(set(first.values())) == 3
    new = links(course, "--revoke", "Student 1")
    assert links(course) == first | new != first
    old.get(status=404)
    old.post({"1a": "1"}, 404)
    site.student().get()
    assert not set(links(course, "--revoke-all").values()) & {*first.values(), *new.values()}
    run("autograder", course.out, "--out", course.root / "a.zip")
    with zipfile.ZipFile(course.root / "a.zip") as packed:
        assert site.hosted.state.secret.encode() not in packed.read("assignment.json")
    course.generate("--replace")
    assert not set(links(course).values()) & set(first.values())
    site.student().get()
    assert "not a site's address" in refusal("links", course.out, "--base", "hw.example.edu")


def test_looking_changes_nothing_and_no_page_is_anothers(host, course):
    site = host()
    mine, other = site.student(), site.student("00002")
    other.save({"1a": "123.456"})
    pages = [mine.get(path) for path in ("", "answers.txt", "?receipt=1&student=00002")]
    assert not any("123.456" in page or "00002" in words(page) or "Received" in page for page in pages)
    mine.get("receipt-1", 404)
    mine.post({"1a": "1", "sheet": other.form()["sheet"]}, 409)
    assert len(run_json("history", course.out)) == 1
    response = site.client.get(mine.url)
    assert (response.headers["Referrer-Policy"], response.headers["Cache-Control"]) == ("no-referrer", "no-store")
    assert "Set-Cookie" not in response.headers
    assert urljoin(mine.url[:-1], site.client.get(mine.url[:-1]).location) == mine.url


def test_the_site_follows_the_folder(host, course):
    site = host()
    student, dropped = site.student(), site.student("00002")
    form = student.form()
    course.enrol(4).generate("--reissue", "00001")
    assert "9.87 kPa" in student.post(form | {"1a": "9.87 kPa"}, 409)
    assert student.form()["sheet"] != form["sheet"]
    site.student("00004").save({"1a": "1"})
    run("drop", course.out, "00002")
    dropped.get(status=404)
    student.save({"1a": "1"})
    assert (course.out / "results" / "OUT-OF-DATE.txt").exists()


def test_a_newcomer_is_given_the_sheet_that_generate_would_draw(host, course):
    host()
    site = Site(course, framed_by=["https://lms.example.edu"])
    path = site.hosted.admit(Student("00004", "Student 4"))
    assert site.hosted.admit(Student("00004")) == path
    Visitor(site.client, f"/{path}").save({"1a": (right := course.right("00004"))["1a"]})
    assert site.client.get(f"/{path}").headers["Content-Security-Policy"].endswith("ancestors https://lms.example.edu")
    assert graded(course, "00004")["score"] == 1
    course.enrol(4).generate("--replace")
    assert course.right("00004") == right


def test_uploads_are_merged_counted_and_kept(host, course):
    site = host(site={"tries": 1})
    student, right = site.student(), course.right("00001")
    student.save({"1b": "1 m/s", "1c": right["1c"]})
    (course.root / "sheet.pdf").write_bytes(site.client.get(student.url + "sheet.pdf").data)
    data = filled_pdf(course.root / "sheet.pdf", {"1a": right["1a"], "1b": right["1b"]})
    assert "1b has no tries left" in student.upload(data, "../../my sheet.pdf", 409)
    student.upload(json.dumps({"answers": {"1d": int(right["1d"])}}), "a.json")
    found = verdicts(graded(course))
    assert [found[label] for label in ("1a", "1b", "1c", "1d")] == ["correct", "wrong", "correct", "correct"]
    folder = Folder(course.out)
    with folder.record() as record, folder.originals() as originals:
        assert originals.get(record.entry(2).fact.digest) == data

    other = site.student("00002").get("answers.txt").replace("1e: ", "1e: A")
    for text in (other, other.replace("00002", "00001"), "student: 00002\n1e: A", "", "\0\1\2", "%PDF-1.7 cut"):
        page = student.upload(text, status=422)
        assert "Student 2" not in page
        assert "<h1>Nothing was saved</h1>" in page
        assert "saved before are as they were" in page
    assert [entry["student"] for entry in attempts(course)] == ["00001"] * 3
    student.upload("student,1e\n00002,A\n00001,B\n", "class.csv")
    assert (typed(course)["1e"], course.gradebook()["00002"]["status"]) == ("B", "no submission")


def test_a_slow_file_costs_its_reader_and_nothing_else():
    readers, rows = Readers(1, seconds=0.3), "".join(f"s{n},1,2,3\n" for n in range(400_000))
    try:
        assert "too long" in readers.read(f"student,1a,1b,1c\n{rows}".encode(), "a.csv", "one").sheets[0].fault
        assert readers.read(b"1a: 5", "a.txt", "one").sheets[0].answers == {"1a": "5"}
    finally:
        readers.close()


def test_sizes_and_rates_are_limited_for_each_link_alone(host, course):
    site = host()
    student = site.student()
    assert "too large" in student.upload(b"x" * (MOST_FILE_BYTES + 1), status=413)
    assert "too large" in student.post({"1a": "1" * 300_000}, 413)
    assert "over 500 characters" in student.post({"1a": "1" * 501}, 409)
    replies = [site.client.post(student.url, data={"1a": "7.25"}) for _ in range(40)]
    assert replies[-1].status_code == 429
    assert "7.25" in replies[-1].text
    assert 0 < int(replies[-1].headers["Retry-After"]) <= 61
    site.student("00002").save({"1a": "1"})


def test_a_fault_keeps_the_answers_on_the_page_and_the_link_out_of_the_log(host, course, caplog):
    student = host().student()
    (course.out / "private" / "record.sqlite").write_bytes(b"not a database" * 100)
    page = student.post({"1a": "7.25"}, 500)
    assert "Nothing was saved" in page
    assert "7.25" in page
    assert "record.sqlite" in caplog.text
    assert "record.sqlite" not in page
    assert student.url.split("/")[-2] not in caplog.text


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"site": {"solutions": "after-due"}}, "needs a `due`"),
        ({"site": {"solutions": "at-once"}}, "after-due"),
        ({"site": {"late_days": 2}}, "needs a `late` rule"),
        ({"due": "2027-01-15", "late": {"per_day": "0%"}, "site": {"marks": "after-due"}}, "Add `late_days`"),
        ({"problems": [{"id": "every-kind", "tries": {"z": 1}}]}, "has no part z"),
    ],
)
def test_rules_that_cannot_work_are_refused(course, fields, words):
    assert words in course.set(**{"problems": ["every-kind"], **fields}).generate(status=2).stderr
