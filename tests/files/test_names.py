import re
from urllib.parse import unquote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.files.names import file_stem


@pytest.mark.parametrize("student_id", ["00123", "s_one", "one@example.edu", "A-1.b", "李明"])
def test_a_safe_id_is_kept(student_id):
    assert file_stem(student_id) == student_id


@pytest.mark.parametrize(("student_id", "stem"), [("CON", "%43ON"), ("a:b", "a%3Ab"), ("..", "%2E%2E"), ("%", "%25")])
def test_an_unsafe_id_is_escaped(student_id, stem):
    assert file_stem(student_id) == stem


@settings(derandomize=True, database=None, deadline=None)
@given(st.text(min_size=1, max_size=10))
def test_stems_are_safe_and_lead_back_to_the_id(student_id):
    stem = file_stem(student_id)
    assert not re.search(r'[<>:"/\\|?*\x00-\x1f]|^\.|[. ]$', stem)
    assert unquote(stem) == student_id
