import pytest

from grader.bank.specs.catalogue import Bank
from grader.web.practice import create_app
from tests.support import run_json

PAGE = "/problem/goswami-25.2/3"


@pytest.fixture(scope="module")
def client():
    return create_app(Bank(), trusted_hosts=["localhost"]).test_client()


def test_the_key_is_sent_only_with_the_solution(client):
    key = run_json("solve", "goswami-25.2", "--seed", 3)[0]["answers"][1]["value"]
    posted = {"part": "b", "answers": {"b": f"{4 * key:.4g}"}}
    replies = [
        client.get(PAGE),
        client.get(f"{PAGE}/hint/1"),
        *(client.post(f"{PAGE}/{to}", json=posted) for to in ("read", "check")),
    ]
    assert all(reply.status_code == 200 and f"{key:.4g}" not in reply.text for reply in replies)
    assert "Darcy" in replies[3].json["text"]
    assert f"{key:.4g}" in client.get(f"{PAGE}/solution").text


def test_a_private_bank_is_served_only_when_named(client, course):
    assert client.get("/problem/every-kind/1").status_code == 404
    assert create_app(Bank([course.bank])).test_client().get("/problem/every-kind/1").status_code == 200


def test_a_faulty_spec_shows_no_path_or_solver(course):
    course.edit("goswami-25.2", "is: Re * mu", "is: Re * secret")
    reply = create_app(Bank([course.bank])).test_client().get(PAGE)
    assert reply.status_code == 500
    assert "secret" not in reply.text
    assert ".yaml" not in reply.text


@pytest.mark.parametrize(
    "path",
    [
        "/static/../starters/demo.yaml",
        "/static/..%2Fprint.css",
        "/static/base.html",
        "/private/manifest.json",
        "/problem/..%2F..%2Fx/1",
        f"{PAGE}/hint/9",
        "/?topic=nothing",
        "/assignment.yaml?id=nothing",
    ],
)
def test_nothing_else_is_served(client, path):
    assert client.get(path).status_code == 404


def test_bad_requests_are_refused(client):
    assert client.get("/", headers={"Host": "elsewhere.example"}).status_code == 400
    assert client.post(f"{PAGE}/check", json={"part": "a", "answers": {"a": "1" * 50_000}}).status_code == 413
    for body in ("[]", "{", '{"part": "z", "answers": {}}', '{"part": "a", "answers": {"a": 1}}', "[" * 20_000):
        assert client.post(f"{PAGE}/check", data=body, content_type="application/json").status_code == 400


def test_typed_text_is_escaped_and_other_hosts_are_barred(client):
    reply = client.get("/", query_string={"q": '"><script>x</script>'})
    assert "<script>x" not in reply.text
    assert reply.headers["Content-Security-Policy"].startswith("default-src 'self'")


def test_a_random_problem_fits_the_search(client):
    assert client.get("/practise?q=pasteuriser+tube+milk").location.startswith("/problem/goswami-25.2/")
    assert client.get("/practise?q=zzzz").status_code == 404
