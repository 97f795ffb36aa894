import pytest

from grader.files import yamltext
from grader.files.comments import without_comment
from grader.files.text import read_text


@pytest.fixture
def document(tmp_path):
    def read(text):
        (tmp_path / "hw.yaml").write_text(text, encoding="utf-8")
        return yamltext.parse(read_text(tmp_path / "hw.yaml"), "hw.yaml")

    return read


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("title: Homework #3", {"title": "Homework #3"}),
        ("title: Zoë's 李 set # 4\ncourse: #101", {"title": "Zoë's 李 set # 4", "course": "#101"}),
        ("title: Homework #3: pipes #2   # the third", {"title": "Homework #3: pipes #2"}),
        ("a:\n  ask: Find\n    the # of tubes.\n  b: c", {"a": {"ask": "Find the # of tubes.", "b": "c"}}),
        ("options:\n  one: Pump #1\n  two: Pump #2", {"options": {"one": "Pump #1", "two": "Pump #2"}}),
        ("hints:\n- Start at point #2.", {"hints": ["Start at point #2."]}),
        ("# Set #3\ntitle: Homework  # third\npoints: 4 #2 each", {"title": "Homework", "points": "4"}),
        ("problems:\n- a-1.2 #1\n- id: a-1.3 #2", {"problems": ["a-1.2", {"id": "a-1.3"}]}),
        ('title: "Homework" #3\ntext: |\n  Pipe #3\n', {"title": "Homework", "text": "Pipe #3\n"}),
    ],
)
def test_text_keeps_its_hash_and_comments_stay_comments(document, text, data):
    read = document(text)
    assert (read.data, read.notes) == (data, [])


@pytest.mark.parametrize(
    "text", ["title: Quiz #A", "title: Quiz # first", "rho: 62.4 #/ft^3", "ask: Find it in pipe\n  #3.\nb: c"]
)
def test_a_doubtful_comment_is_named(document, text):
    (note,) = document(text).notes
    assert "is taken as a comment" in note


def test_stored_text_means_what_it_always_did():
    assert yamltext.parse("title: Homework #3", "as issued").data == {"title": "Homework"}


@pytest.mark.parametrize(
    ("line", "kept", "noted"),
    [
        ("1a: 5 m # from the chart", "1a: 5 m", False),
        ("1a: # the speed", "1a:", False),
        ("1a: 62.4 #/ft3", "1a: 62.4 #/ft3", False),
        ("1a: #3", "1a: #3", False),
        ("1a: pump #2", "1a: pump", True),
        ("1a: 500 #", "1a: 500", True),
    ],
)
def test_comments_in_answer_files(line, kept, noted):
    text, note = without_comment(line)
    assert (text, bool(note)) == (kept, noted)
