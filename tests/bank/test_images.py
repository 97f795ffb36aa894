"""An author's own image: kept with the spec, and never able to run or load anything."""

import base64
import io
import random
import re

import pypdfium2
import pytest
from PIL import Image

from grader.bank.specs import images
from grader.bank.specs.catalogue import Bank
from grader.errors import InputError
from tests.support import problem, run, spec_text

GIVEN, STEPS = {"d": {"value": "2 m", "vary": "1 to 9 by 0.1"}}, {"r": ("d / 2", "m")}


def svg(inside, head=""):
    return f'{head}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">{inside}</svg>'.encode()


def saved(picture, kind, **options):
    out = io.BytesIO()
    picture.save(out, kind, **options)
    return out.getvalue()


RED = {
    "a.png": saved(Image.new("RGBA", (200, 100), "red"), "PNG"),
    "a.jpg": saved(Image.new("RGB", (200, 100), "red"), "JPEG"),
    "a.svg": svg('<rect width="200" height="100" fill="red"/>'),
}


def write(bank, name, data=None, **figure):
    bank.mkdir(exist_ok=True)
    text = spec_text(GIVEN, STEPS, figure={"alt": "A red wall.", "image": name, **figure})
    (bank / "sample.yaml").write_text(text, encoding="utf-8")
    if data is not None:
        (bank / name).write_bytes(data)


@pytest.mark.parametrize("name", RED)
def test_the_image_is_on_the_printed_page(tmp_path, name):
    write(tmp_path, name, RED[name], draw=['text 70,30 "wall {{ d }}"'])
    run("show", "sample", "--bank", tmp_path, "--out", tmp_path / "page.pdf")
    page = pypdfium2.PdfDocument(tmp_path / "page.pdf")[0]
    colours = page.render().to_pil().convert("RGB").getcolors(10**6)
    assert sum(count for count, (r, g, b) in colours if r > 240 and g + b < 30) == pytest.approx(150 * 75, rel=0.06)
    assert "wall" in page.get_textpage().get_text_range()


def test_an_issued_assignment_keeps_its_image(course):
    write(course.bank, "a.jpg", RED["a.jpg"])
    course.set(["sample"]).generate()
    course.hand_in("00001", course.right("00001"))
    (course.bank / "a.jpg").unlink()
    (course.bank / "sample.yaml").unlink()
    course.grade()
    run("feedback", course.out, "--solutions", "--format", "html", "--workers", 1)
    page = next(path for path in course.out.rglob("00001*.html") if "feedback" in path.parts).read_text(
        encoding="utf-8"
    )
    drawings = b"".join(map(base64.b64decode, re.findall(r'svg\+xml;base64,([^"]+)', page)))
    assert base64.b64encode(RED["a.jpg"]) in drawings


def test_a_practice_set_shows_a_large_image_and_its_answer_file_stays_small(tmp_path):
    noise = Image.frombytes("L", (600, 300), random.Random(1).randbytes(180_000))
    write(tmp_path, "a.png", saved(noise, "PNG"), draw=['text 300,150 "{{ d }}"'])
    run("practice", "sample", "--bank", tmp_path, "--out", tmp_path / "set.html")
    answers = tmp_path / "set.txt"
    assert answers.stat().st_size < 5000 < 180_000 < (tmp_path / "set.html").stat().st_size
    answers.write_text(answers.read_text(encoding="utf-8").replace("\n1a: ", "\n1a: 99 m"), encoding="utf-8")
    assert "99 m" in run("check", answers).output.replace("\u00a0", " ")


def test_a_photograph_is_turned_upright_and_made_small():
    notes = Image.Exif()
    notes[0x0112], notes[0x010F] = 6, "Camera maker"
    noise = Image.frombytes("L", (2000, 1000), random.Random(1).randbytes(2_000_000))
    found = images.read_image(saved(noise, "JPEG", exif=notes))
    assert found.height == pytest.approx(2 * found.width, abs=2)
    assert len(found.data) <= images.MAX_KEPT_BYTES
    assert b"Camera" not in found.data


def test_an_editors_notes_are_left_out_and_its_text_is_kept():
    inside = (
        '<metadata>secret</metadata><x:view xmlns:x="urn:editor"/><a href="https://example.org"><path d="M0 0"/></a>'
        '<switch><foreignObject/><text>pump</text></switch><set attributeName="href" to="javascript:1"/>'
    )
    kept = images.read_image(svg(inside, '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">')).data.decode()
    assert "<text>pump</text>" in kept
    assert "<path" in kept
    assert not re.search("secret|editor|example|javascript|foreign|dtd", kept)


DOUBLING = "".join(f'<g id="g{n + 1}"><use href="#g{n}"/><use href="#g{n}"/></g>' for n in range(30))
REFUSED = [
    (svg("<script>alert(1)</script>"), "script"),
    (svg('<rect onclick="alert(1)"/>'), "script"),
    (svg('<image href="other.png"/>'), "links to another file"),
    (svg('<use href="other.svg#a"/>'), "links to another file"),
    (svg('<image href="data:image/svg+xml;base64,AAAA"/>'), "links to another file"),
    (svg('<style>@import "other.css";</style>'), "styles load"),
    (svg(r'<rect style="fill: u\72l(other.svg)"/>'), "styles load"),
    (svg("<foreignObject/>"), "cannot be printed"),
    (svg("&a;", '<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
    (svg(f'<g id="g0"/>{DOUBLING}'), "shapes"),
    (svg('<g id="a"><use href="#a"/></g>'), "shapes"),
    (svg("<g>" * 2000 + "</g>" * 2000), "nested"),
    (svg("<g>"), "damaged"),
    (RED["a.png"][:60], "damaged"),
    (b"GIF89a", "not a PNG, JPEG or SVG"),
]


@pytest.mark.parametrize(("data", "reason"), REFUSED, ids=[reason for _, reason in REFUSED])
def test_a_bad_image_is_refused_with_its_line(tmp_path, data, reason):
    write(tmp_path, "a.svg", data)
    with pytest.raises(InputError, match=rf"sample.yaml, line \d+, figure.image: a.svg: .*{reason}"):
        Bank([tmp_path]).problem("sample")


def test_an_image_written_into_the_spec_is_checked_too():
    uri = "data:image/svg+xml;base64," + base64.b64encode(svg("<script/>")).decode()
    with pytest.raises(InputError, match="script"):
        problem(GIVEN, STEPS, figure={"alt": "A.", "image": uri, "size": [50, 50]})


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("../a.png", "outside the bank"),
        ("link.png", "outside the bank"),
        ("gone.png", "no such file"),
        ("x://a", "never"),
    ],
)
def test_an_image_comes_only_from_the_bank(tmp_path, name, reason):
    (tmp_path / "a.png").write_bytes(RED["a.png"])
    write(tmp_path / "bank", name)
    (tmp_path / "bank" / "link.png").symlink_to(tmp_path / "a.png")
    with pytest.raises(InputError, match=reason):
        Bank([tmp_path / "bank"]).problem("sample")
