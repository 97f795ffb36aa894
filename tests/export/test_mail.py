"""Mail, against a real SMTP server on loopback with real TLS."""

import csv
import json
import os
import socket
import ssl
import subprocess
import threading
import time
from email import message_from_bytes, policy

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from grader.course.folder import Folder
from grader.jobs.links import personal_links
from tests.support import GRADER, refusal, run

PASSWORD = "correct-horse"
EVERYONE = [f"s{n}@example.edu" for n in (1, 2, 3)]


class Mailbox:
    """Keeps what it is given. `at_rcpt` and `at_data` may give another reply for an address."""

    def __init__(self):
        self.messages, self.at_rcpt, self.at_data = [], {}, {}

    @property
    def recipients(self):
        return [address for addresses, _ in self.messages for address in addresses]

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return self.at_rcpt.pop(address, "250 OK")

    async def handle_DATA(self, server, session, envelope):
        assert server.transport.get_extra_info("ssl_object")
        reply = self.at_data.pop(envelope.rcpt_tos[0], "250 OK")
        if isinstance(reply, str) and reply != "250 OK":
            return reply
        self.messages.append((envelope.rcpt_tos, message_from_bytes(envelope.content, policy=policy.default)))
        if callable(reply):
            reply(server)
        return "250 OK"


@pytest.fixture(scope="module")
def authority():
    return trustme.CA()


@pytest.fixture
def serve(authority, tmp_path, monkeypatch):
    started = []

    def start(security="starttls", password=PASSWORD):
        context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        authority.issue_cert("127.0.0.1").configure_cert(context)
        authority.cert_pem.write_to_path(tmp_path / "ca.pem")
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        tls = {"starttls": {"tls_context": context}, "tls": {"ssl_context": context}, "none": {}}[security]
        box = Mailbox()
        controller = Controller(
            box,
            "127.0.0.1",
            port,
            server_hostname="mail.example.edu",
            authenticator=lambda *args: AuthResult(success=args[-1].password == password.encode(), handled=False),
            auth_require_tls=False,
            **tls,
        )
        controller.start()
        started.append(controller)
        monkeypatch.setenv("GRADER_SMTP_PASSWORD", password)
        box.options = ["--from", "A Teacher <t@example.edu>", "--host", "127.0.0.1", "--port", port, "--user", "t"]
        box.options += ["--security", "tls" if security == "tls" else "starttls", "--per-minute", 60_000]
        box.options += ["--certificate", tmp_path / "ca.pem"]
        return box

    yield start
    for controller in started:
        controller.stop()


@pytest.fixture
def issued(course):
    course.generate()
    return course


def send(course, box, *more, status=0):
    result = run("send", course.out, *box.options, "--yes", "--json", *more, status=status)
    return [post["status"] for post in json.loads(result.stdout)]


def attached(message):
    return {part.get_filename(): part.get_payload(decode=True) for part in message.iter_attachments()}


@pytest.mark.parametrize(("security", "password"), [("starttls", PASSWORD), ("tls", "pässwörd")])
def test_each_student_gets_their_own_sheet_once(issued, serve, security, password):
    box = serve(security, password)
    assert "Nothing was sent" in run("send", issued.out, *box.options).stdout
    assert not box.messages
    assert send(issued, box, "--message", "Good luck.\n.\nYours") == ["sent"] * 3
    assert box.recipients == EVERYONE
    for student, (_, message) in zip(issued.students, box.messages, strict=True):
        files = attached(message)
        assert list(files) == [f"{student}.html", f"{student}.txt", "booklet.html"]
        assert files[f"{student}.html"] == (issued.out / "handouts" / f"{student}.html").read_bytes()
        assert message.get_body().get_content().splitlines()[-3:] == ["Good luck.", ".", "Yours"]
    assert send(issued, box) == ["sent before"] * 3
    assert len(box.messages) == 3
    assert not any(password.encode() in path.read_bytes() for path in issued.root.rglob("*") if path.is_file())


def test_a_reissued_sheet_or_changed_feedback_goes_again(issued, serve):
    box = serve()
    send(issued, box)
    issued.generate("--reissue", "00002")
    assert send(issued, box) == ["sent before", "sent", "sent before"]
    assert "nothing is graded yet" in refusal("send", issued.out, "--what", "feedback")
    for student in issued.students:
        issued.hand_in(student, issued.right(student))
    issued.grade()
    assert "grader feedback" in refusal("send", issued.out, "--what", "feedback")
    run("feedback", issued.out, "--format", "html", "--workers", 1)
    assert send(issued, box, "--what", "feedback") == ["sent"] * 3
    run("override", issued.out, "00003", "1a", "0", "--reason", "Copied")
    assert "grader feedback" in refusal("send", issued.out, "--what", "feedback", "--student", "00003")
    run("feedback", issued.out, "--format", "html", "--workers", 1)
    assert send(issued, box, "--what", "feedback") == ["sent before", "sent before", "sent"]
    assert b"Copied" in attached(box.messages[-1][1])["00003.html"]


def test_each_student_gets_their_own_link_and_the_log_holds_none(issued, serve):
    box, base = serve(), "https://class.example.edu"
    preview = run("send", issued.out, "--base", base).stdout
    assert send(issued, box, "--base", base) == ["sent"] * 3
    links = personal_links(Folder(issued.out), base).values()
    kept = preview + (issued.out / "private" / "mail.jsonl").read_text()
    for link, (_, message) in zip(links, box.messages, strict=True):
        assert [one for one in links if one in message.get_content()] == [link]
        assert link.rstrip("/").rpartition("/")[2] not in kept
    assert send(issued, box, "--base", base) == ["sent before"] * 3
    assert send(issued, box) == ["sent"] * 3
    assert "--base" in refusal("send", issued.out, "--what", "link")


def test_refusals_are_listed_and_tried_again(issued, serve):
    box = serve()
    box.at_rcpt[EVERYONE[0]], box.at_data[EVERYONE[1]] = "550 No such user", "552 Mailbox full"
    listed = run("send", issued.out, *box.options, "--yes", status=1).stdout
    assert all(words in listed for words in ("550 No such user", "552 Mailbox full", "2 refused, 1 sent"))
    box.at_rcpt[EVERYONE[1]] = "421 Too many on one connection"
    assert send(issued, box) == ["sent", "sent", "sent before"]
    assert sorted(box.recipients) == EVERYONE


def test_a_kill_while_the_server_takes_a_letter_sends_nothing_twice(issued, serve):
    box, taken, killed = serve(), threading.Event(), threading.Event()
    box.at_data[EVERYONE[1]] = lambda server: (taken.set(), killed.wait(60))
    command = [*GRADER, "send", issued.out, *box.options, "--yes"]
    with subprocess.Popen(list(map(str, command)), env=os.environ) as process:
        assert taken.wait(60)
        assert "another grader is sending" in refusal("send", issued.out, *box.options, "--yes")
        process.kill()
    killed.set()
    with (issued.out / "private" / "mail.jsonl").open("a") as log:
        log.write('{"format":1,"stud')
    assert send(issued, box, status=1) == ["sent before", "unsure", "sent"]
    assert box.recipients == EVERYONE
    assert send(issued, box, "--student", "00002", "--again") == ["sent"]
    assert send(issued, box) == ["sent before"] * 3


def test_a_connection_lost_in_mid_message_is_not_retried(issued, serve):
    box = serve()
    box.at_data[EVERYONE[0]] = lambda server: server.transport.abort()
    assert send(issued, box, status=2) == ["unsure", "to send", "to send"]
    assert send(issued, box, status=1) == ["unsure", "sent", "sent"]
    assert box.recipients == EVERYONE


def test_a_trial_goes_to_the_instructor_alone_and_the_pace_is_kept(issued, serve, monkeypatch):
    box, pauses = serve(), []
    run("send", issued.out, *box.options, "--trial", "t@example.edu")
    assert box.recipients == ["t@example.edu"]
    monkeypatch.setattr(time, "monotonic", lambda: 0.0)
    monkeypatch.setattr("grader.jobs.send.time.sleep", pauses.append)
    assert send(issued, box, "--per-minute", 20) == ["sent"] * 3
    assert pauses == [0, 3, 3]


def test_nothing_goes_without_tls_trust_and_a_login(issued, serve, monkeypatch):
    plain, box = serve("none"), serve()
    sending = ["send", issued.out, "--yes"]
    assert "--host" in refusal(*sending, "--from", "t@example.edu")
    assert "offers no TLS" in refusal(*sending, *plain.options)
    assert "cannot be trusted" in refusal(*sending, *box.options[:-2])
    monkeypatch.setenv("GRADER_SMTP_PASSWORD", "wrong-horse")
    said = refusal(*sending, *box.options)
    assert "login was refused" in said
    assert "horse" not in said
    monkeypatch.delenv("GRADER_SMTP_PASSWORD")
    assert "no terminal" in refusal(*sending, *box.options)
    assert not plain.messages + box.messages


def test_a_log_that_cannot_be_trusted_stops_the_run(issued):
    log = issued.out / "private" / "mail.jsonl"
    entry = {
        "student": "00001",
        "what": "handout",
        "edition": "0",
        "state": "sent",
        "to": "",
        "when": "2027-01-01T00:00Z",
    }
    for line, message in [(json.dumps({"format": 2}), "newer grader"), ("{]", "line 2: damaged")]:
        log.write_text(f"{json.dumps({'format': 1, **entry})}\n{line}\n")
        assert message in refusal("send", issued.out)


def test_drafts_keep_text_as_text_and_leave_out_the_dropped(course):
    course.roster.write_text(
        'id,name,email\n1,"=Zoë <x@example.edu>, =?utf-8?q?a=0ABcc:_x?=",z@example.edu\n'
        '2,Two,"a@example.edu, b@example.edu"\n3,Three,\n4,Four,four@example.edu\n',
        encoding="utf-8",
    )
    course.generate()
    run("drop", course.out, "4")
    drafts = course.root / "drafts"
    for _ in range(2):
        assert "1 drafted, 2 left out" in run("send", course.out, "--drafts", drafts).stdout
    assert sorted(path.name for path in drafts.iterdir()) == ["1.eml", "mail-merge.csv"]
    message = message_from_bytes((drafts / "1.eml").read_bytes(), policy=policy.default)
    assert ([to.addr_spec for to in message["To"].addresses], message["Bcc"]) == (["z@example.edu"], None)
    assert "1.html" in attached(message)
    with (drafts / "mail-merge.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert row["name"].startswith("'=Zoë")
    assert os.path.samefile(row["attachment 1"], course.out / "handouts" / "1.html")
    (drafts / "1.eml").write_text("edited")
    assert "has been edited" in refusal("send", course.out, "--drafts", drafts)
