import io
import zipfile

import pytest

from grader.course.students import Student
from grader.errors import InputError
from grader.export.packs import feedback_zip, handout_zip

STUDENTS = [Student("1", "O'Neil_<Jr>", keys={"moodle_participant": "7305"}), Student("2", "李明")]


@pytest.fixture
def page(tmp_path):
    (tmp_path / "1.pdf").write_bytes(b"page")
    return tmp_path / "1.pdf"


def names(pack):
    return zipfile.ZipFile(io.BytesIO(pack.data)).namelist()


def test_canvas_keeps_the_downloaded_prefix(page):
    submitted = {"1": ["all.zip/oneil_LATE_4101_990011_a.zip/x_1_2_a.pdf"], "2": ["all.zip/李明_4102_text.html"]}
    pack = feedback_zip("canvas", STUDENTS, submitted, {"1": page, "2": page})
    assert names(pack) == ["oneil_LATE_4101_990011_feedback.pdf"]
    assert pack.notes == ("Left out, with no file uploaded through Canvas: 2.",)


def test_moodle_takes_the_number_from_the_download_or_the_roster(page):
    pack = feedback_zip(
        "moodle", STUDENTS, {"2": ["a.zip/明 李_7303_assignsubmission_file/a.txt"]}, {"1": page, "2": page}
    )
    assert names(pack) == [
        "ONeil Jr_7305_assignsubmission_file/feedback.pdf",
        "李明_7303_assignsubmission_file/feedback.pdf",
    ]


def test_handouts_need_participant_numbers(page):
    pack = handout_zip(STUDENTS, {"1": [page], "2": [page]}, own_worksheet=True)
    assert names(pack) == ["ONeil Jr_7305_assignsubmission_file/1.pdf"]
    assert pack.notes == ("Left out, with no participant number: 2.",)
    with pytest.raises(InputError, match="grading worksheet"):
        handout_zip(STUDENTS[1:], {"2": [page]})
