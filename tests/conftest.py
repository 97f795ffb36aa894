import pytest

from tests.support import Course


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """No test touches the user's own secret or progress."""
    monkeypatch.setenv("GRADER_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("GRADER_SECRET", "tests")


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path)
