import io
import zipfile

import pytest

from grader.errors import InputError
from grader.files.archives import walk


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def listed(tmp_path, files):
    (tmp_path / "all.zip").write_bytes(zipped(files))
    return {entry.name: entry.fault or entry.data for entry in walk([tmp_path / "all.zip"])}


def test_nested_zips_and_litter(tmp_path):
    files = {"x/a.txt": "1", "__MACOSX/x/._a.txt": "", "x/.DS_Store": "", "Thumbs.db": "", "in.zip": zipped({"b": "2"})}
    assert listed(tmp_path, files) == {"all.zip/x/a.txt": b"1", "all.zip/in.zip/b": b"2"}


def test_hostile_entries_are_listed_and_the_rest_read(tmp_path):
    deep = zipped({"a": "1"})
    for _ in range(5):
        deep = zipped({"d.zip": deep})
    many = zipped({str(number): bytes(5_000_000) for number in range(8)})
    found = listed(tmp_path, {"../up": "1", "big": bytes(40_000_000), "d.zip": deep, "m.zip": many, "z": "good"})
    assert '"../"' in found["all.zip/../up"]
    assert "far more" in found["all.zip/big"]
    assert "far more" in found["all.zip/m.zip"]
    assert "nested" in found["all.zip/d.zip/d.zip/d.zip/d.zip"]
    assert found["all.zip/z"] == b"good"


def test_names_are_distinct_and_each_file_comes_once(tmp_path):
    paths = [tmp_path / folder / "answers.txt" for folder in "ab"]
    for path in paths:
        path.parent.mkdir()
        path.write_text("x")
    assert [entry.name for entry in walk(paths[::-1] + paths)] == ["a/answers.txt", "b/answers.txt"]
    assert [entry.name for entry in walk([paths[0], paths[0].parent])] == ["a/answers.txt"]


def test_a_missing_path_is_an_error(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        list(walk([tmp_path / "none"]))
