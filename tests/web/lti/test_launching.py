import os
import sqlite3
import stat
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from grader.lms.lti.platforms import connected_tool, tool_file
from tests.support import refusal, run, run_json
from tests.web.classsite.visiting import links, words
from tests.web.lti.course_system import CLAIM, CLIENT, FIRST, NEWCOMER, ROLE, SECOND, TEACHER, user

ELSEWHERE = {f"{CLAIM}context": {"id": "course-2"}}


def test_choosing_makes_a_link_with_a_column(connect, platform):
    site = connect()
    (link,) = platform.links
    assert (link["title"], link["url"]) == ("Homework 1", "http://localhost/lti/launch")
    assert f"· {link['lineItem']['scoreMaximum']:g} points" in words(site.enter(FIRST).get())
    assert "Only an instructor" in site.told(FIRST, link="choose")


def test_a_class_needs_no_roster(course, connect):
    course.out.mkdir()
    (course.out / "booklet.html").touch()
    assert "Missing option '--roster'" in refusal("generate", course.assignment, "--out", course.out)
    run("generate", course.assignment, "--no-roster", "--out", course.out, "--format", "html", "--workers", 1)
    site = connect()
    forms = [site.signed_in(who) for who in (FIRST, FIRST, NEWCOMER, FIRST)]
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda form: site.send(form, 303).location, forms))) == 2
    assert sorted(course.students) == ["00001", "00009"]
    keys = course.keys()
    course.generate()
    assert (len(course.students), course.keys()["00001"]) == (4, keys["00001"])


def test_a_listed_student_keeps_their_sheet_whatever_they_are_called_later(course, connect):
    site = connect()
    assert site.enter(user("u1", "Student 1", "S1@example.edu")).url == links(course)["00001"]
    assert site.enter(SECOND | {"sub": "u1"}).url == links(course)["00001"]
    assert len(course.students) == 3


def test_nobody_but_a_student_gets_a_sheet(course, connect):
    site = connect()
    assert "no sheet is drawn" in site.told(TEACHER, 200)
    assert "known here as one of the staff" in site.told(TEACHER | {f"{CLAIM}roles": [f"{ROLE}#Learner"]}, 200)
    for number, roles in enumerate(
        [
            [f"{ROLE}#Learner", f"{ROLE}/Instructor#TeachingAssistant"],
            [f"{ROLE}#Learner", "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"],
            ["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Student", f"{ROLE}#Mentor"],
            [],
        ]
    ):
        assert "no sheet is drawn" in site.told(user(f"v{number}", "Some One", roles=roles), 200).lower()
    assert len(course.students) == 3
    teaches_elsewhere = [f"{ROLE}#Learner", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"]
    site.enter(NEWCOMER | {f"{CLAIM}roles": teaches_elsewhere}).get()


def test_the_instructor_settles_a_doubt(course, connect):
    site = connect()
    wrong = site.enter(FIRST | {"sub": "other"})
    said = site.told(FIRST)
    assert "account 3" in said and "00001" not in said
    assert "fits 00001 (Student 1), who has another account" in site.told(TEACHER, 200)
    run("accounts", course.out, "--tie", "3=00001")
    wrong.get(status=404)
    assert site.enter(FIRST).url == links(course)["00001"]
    site.told(FIRST | {"sub": "other"})
    run("accounts", course.out, "--new", 2)
    assert site.enter(FIRST | {"sub": "other"}).url == links(course)["s1@example.edu"]
    assert [row["student"] for row in run_json("accounts", course.out)] == [None, "s1@example.edu", "00001"]
    assert "no account 8" in refusal("accounts", course.out, "--new", 8)


def test_a_dropped_student_is_shut_out(course, connect):
    site = connect()
    run("drop", course.out, "00001")
    assert "taken off this assignment" in site.told(FIRST)


def test_another_course_needs_leave(course, connect):
    site = connect()
    assert "belongs to another course" in site.told(NEWCOMER, changes=ELSEWHERE)
    assert "Homework 1" not in site.told(TEACHER, 200, "choose", changes=ELSEWHERE)
    run("accounts", course.out, "--add-course", "course-2")
    site.enter(NEWCOMER, changes=ELSEWHERE)
    run("accounts", course.out, "--remove-course", "course-2")
    site.told(NEWCOMER, changes=ELSEWHERE)


def test_tokens_that_are_refused(course, connect):
    site = connect()
    assert "Signature verification failed" in site.told(NEWCOMER, signed_by="second")
    for changes, why in [
        ({"aud": "client-2"}, "another tool"),
        ({"aud": [CLIENT, "client-2"]}, "another tool"),
        ({"azp": "client-2"}, "another tool"),
        ({"iss": "https://other.example"}, "another tool"),
        ({"exp": int(time.time()) - 5}, "expired"),
        ({"exp": None}, "exp"),
        ({"nonce": "mine"}, "another sign-in"),
        ({f"{CLAIM}deployment_id": "2"}, 'does not know the deployment "2"'),
        ({f"{CLAIM}version": "1.1"}, "version"),
        ({f"{CLAIM}resource_link": 3}, "malformed"),
        ({"sub": None}, "sub"),
        ({f"{CLAIM}custom": {}}, "names no assignment"),
    ]:
        assert why in site.told(NEWCOMER, changes=changes)
    for token in ("", "a.b.c", "W10.W10.", "eyJhbGciOiJub25lIiwia2lkIjoiZmlyc3QifQ.e30."):
        site.send(site.signed_in(NEWCOMER) | {"id_token": token}, 403)
    assert site.client.get("/lti/login?iss=https://other.example&login_hint=1").status_code == 403
    assert len(course.students) == 3
    site.enter(NEWCOMER, changes={"aud": ["client-2", CLIENT], "azp": CLIENT, "iat": int(time.time()) + 20})


def test_a_sign_in_is_good_once_and_not_for_long(connect):
    site = connect()
    form = site.signed_in(FIRST)
    site.send(form, 303)
    assert "used already" in site.send(form, 403).text
    assert "another sign-in" in site.send(site.signed_in(FIRST) | {"id_token": form["id_token"]}, 403).text
    form = site.signed_in(FIRST)
    site.wait(601)
    assert "too old" in site.send(form, 403).text


def test_a_new_key_is_fetched_once_the_platform_is_back(connect, platform):
    site = connect()
    platform.stop()
    site.enter(FIRST)
    platform.signing = "second"
    site.wait(60)
    assert "could not reach" in site.told(FIRST, 503)
    platform.start()
    site.wait(60)
    site.enter(FIRST)


def test_the_key_is_private_and_is_kept(connect, platform):
    site, key = connect(), connected_tool().private_key
    said = run("connect", "moodle", platform.url, "--deployment", 2, "--public-key").output
    assert "PUBLIC KEY" in said and "PRIVATE" not in said
    assert (connected_tool().private_key, connected_tool().platforms[0].deployments) == (key, ("1", "2"))
    assert set(site.client.get("/lti/keys").json["keys"][0]) == {"kty", "kid", "n", "e", "alg", "use"}
    if os.name == "posix":
        for path in (tool_file().parent, *tool_file().parent.glob("*.json")):
            assert not stat.S_IMODE(path.stat().st_mode) & 0o077
    run("connect", "moodle", platform.url, "--remove")
    assert "grader connect" in refusal("host", site.course.out, "--lti")


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ("moodle https://m.example", "Give --base"),
        ("moodle http://m.example --base https://hw.example", "not an https address"),
        ("moodle https://m.example --base https://hw.example --client-id 1", "Give --deployment"),
        ("other https://m.example --base https://hw.example --client-id 1 --deployment 1", "Give --issuer"),
    ],
)
def test_connecting_says_what_is_missing(arguments, why):
    assert why in refusal("connect", *arguments.split())
    assert not tool_file().exists()


def test_without_the_extra(monkeypatch):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    assert "[lti]" in refusal("connect", "moodle", "https://m.example")


def test_accounts_are_backed_up_and_have_a_version(course, connect, tmp_path):
    connect().enter(FIRST)
    run("backup", course.out, "--to", tmp_path / "backups")
    (copy,) = (tmp_path / "backups").iterdir()
    assert run_json("accounts", copy)[1]["student"] == "00001"
    with closing(sqlite3.connect(copy / "private" / "lti.sqlite")) as later:
        later.execute("PRAGMA user_version = 2")
    assert "newer grader" in refusal("accounts", copy)
