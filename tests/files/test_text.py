import pytest

from grader.errors import InputError
from grader.files import limits
from grader.files.text import decode, examine, read_text

TEXT = "id,name\n1,Zoë Müller\n2,李明\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_unicode_in_any_form(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "f") == TEXT


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((text, page) for text in ("Zoë Müller", "1a: 25 °C") for page in ("cp1252", "mac_roman", "cp850")),
        ("1a: 5 W/m²·K", "cp1252"),
        ("1a: 45 µm", "mac_roman"),
        ("Иван Петров", "cp1251"),
        ("李明", "gbk"),
        ("김민수,이서연,박지훈", "cp949"),
        ("陳志明,林雅婷", "cp950"),
        ("佐藤太郎,鈴木花子", "cp932"),
        ("Γιώργος Παπαδόπουλος", "cp1253"),
        ("Ayşe Yılmaz", "cp1254"),
        ("דוד כהן", "cp1255"),
        ("محمد أحمد", "cp1256"),
        ("Łukasz Wałęsa", "cp1250"),
    ],
)
def test_a_code_page_is_read_and_reported(text, encoding):
    decoded = examine(text.encode(encoding), "f")
    assert decoded.text == text
    assert "not UTF-8" in decoded.doubt


def test_binary_data_is_refused():
    with pytest.raises(InputError, match="f: is not a text file"):
        decode(bytes(range(256)), "f")


def test_missing_and_oversized_files(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "none")
    (tmp_path / "big").write_text("x" * 11)
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    with pytest.raises(InputError, match="larger than"):
        read_text(tmp_path / "big")


def test_an_authors_file_in_a_legacy_encoding_is_refused(tmp_path):
    (tmp_path / "hw.yaml").write_bytes("title: Wärme".encode("cp1252"))
    with pytest.raises(InputError, match="Save it as UTF-8"):
        read_text(tmp_path / "hw.yaml")
