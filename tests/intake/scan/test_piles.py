"""The whole round on paper: issuing, writing, scanning and grading."""

import shutil
import zipfile
from io import BytesIO
from random import Random

import numpy
import pytest
from PIL import Image, ImageDraw
from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, FloatObject, NameObject

from grader.course.folder import Folder
from grader.intake.formats import read_answers
from grader.intake.scan import extra, pictures
from grader.intake.scan.strokes import read_strokes
from grader.jobs.demo import filled_pdf
from grader.render.penmanship import filled_pages, inked, strokes_of
from tests.support import Course, run, run_json, spec_text, verdicts

pytest.importorskip("onnxruntime")

from benchmarks import scan_simulator as simulator

OPTIONS = ("choice", "choices", "order")
SCALE = 150 / 25.4
ROD = {"L": {"value": "2 m", "vary": "2.05 to 2.95 by 0.01"}}, {"y": ("2 * L", "m"), "z": ("3 * L", "m")}


def pen(text, seed=0):
    return inked(strokes_of(text, Random(seed)), 5.5 * SCALE, 0.45 * SCALE)


def issued(root, *options):
    """A sheet of two pages, with two boxes on each."""
    course = Course(root).set(["short", "long"], medium="paper")
    for name, lines in (("short", 1), ("long", 14)):
        statement = "A rod is {{ L }} long.\n\n" * lines
        (course.bank / f"{name}.yaml").write_text(spec_text(*ROD, id=name, statement=statement))
    course.roster.write_text("id,name\n20457,Student One\n36829,Student Two\n58302,Student Three\n")
    course.generate("--secret", "tests", *options, form="pdf")
    return course


def copied(original, root):
    course = Course(root)
    shutil.copytree(original.out, course.out)
    return course


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    return issued(tmp_path_factory.mktemp("named")), issued(tmp_path_factory.mktemp("unnamed"), "--versions", 2)


@pytest.fixture
def named(originals, tmp_path):
    return copied(originals[0], tmp_path)


@pytest.fixture
def unnamed(originals, tmp_path):
    return copied(originals[1], tmp_path)


def right(course, sheet):
    return {label: f"{key['value']:.3g}" for label, key in course.keys()[sheet].items()}


def pages(course, name, texts, seed=0):
    writing = {label: pen(text, seed) if isinstance(text, str) else text for label, text in texts.items()}
    return list(filled_pages((course.out / "handouts" / f"{name}.pdf").read_bytes(), writing, SCALE))


def scan(course, name, *pile):
    simulator.write_pdf(course.inbox / name, pile)
    return course.inbox / name


def by_student(graded):
    return {student["student"]: student for student in graded["students"]}


def said(graded):
    return "\n".join(
        f"{one['file']}: {one.get('text') or one['reason']}" for one in graded["notices"] + graded["unread"]
    )


def test_a_shuffled_pile_with_every_mishap(named):
    one = pages(named, "20457", right(named, "20457"))
    struck = simulator.struck_out(pen(right(named, "36829")["1b"]), Random(1))
    two = pages(named, "36829", {"1a": "93.5", "1b": struck, "2a": right(named, "36829")["2a"]})
    three = pages(named, "58302", right(named, "58302"))
    blank, stray = Image.new("L", one[0].size, 250), Image.new("L", one[0].size, 255)
    stray.paste(pen("12.5×10^3"), (300, 300))
    again = one[1].rotate(1, Image.Resampling.BICUBIC, fillcolor=255)
    pile = [two[1].rotate(180), one[1], blank, three[0].convert("1", dither=Image.Dither.NONE), stray]
    scan(named, "pile.pdf", *pile, two[0].rotate(90, expand=True), again, one[0].convert("RGB"))
    graded = named.grade()
    students = by_student(graded)
    assert set(verdicts(students["20457"]).values()) == {"correct"}
    assert [(part["typed"], part["review"], part["score"]) for part in students["36829"]["parts"]][::3] == [
        ("93.5", True, 0),
        ("", False, 0),
    ]
    assert list(verdicts(students["36829"]).values()) == ["unreadable", "unreadable", "correct", "blank"]
    assert [part["review"] for part in students["58302"]["parts"]] == [False, False, True, True]
    assert "Missing: page 2 of the sheet of 58302" in said(graded)
    assert "page 2 of the sheet of 20457 was scanned again as inbox/pile.pdf, page 7" in said(graded)
    assert [entry["file"] for entry in graded["unread"] if not entry["routine"]] == ["inbox/pile.pdf, page 5"]
    assert (named.out / "results" / "contact-sheet.html").read_text().count("<img") == 7

    late = by_student(named.grade(scan(named, "late.pdf", three[1])))
    assert set(verdicts(late["58302"]).values()) == {"correct"}


def test_photos_in_a_zip_and_a_tiff(named):
    first, second = pages(named, "20457", right(named, "20457"))
    photo = simulator.photographed(first.resize((2480, 3508), Image.Resampling.BICUBIC), Random(2))
    with zipfile.ZipFile(named.inbox / "photos.zip", "w") as archive:
        archive.writestr("IMG_1.jpg", simulator.jpeg(photo, orientation=6))
    ImageDraw.Draw(second).polygon([(0, 0), (260, 0), (0, 260)], 90)
    Image.new("L", second.size, 255).save(named.inbox / "rest.tif", save_all=True, append_images=[second])
    graded = named.grade()
    assert set(verdicts(by_student(graded)["20457"]).values()) == {"correct"}
    assert all(entry["routine"] for entry in graded["unread"])


def test_writing_beside_a_box_is_for_a_person(named):
    page = pages(named, "20457", {"1b": right(named, "20457")["1b"]})[0]
    fields = PdfReader(named.out / "handouts" / "20457.pdf").pages[0]["/Annots"]
    boxes = {field["/T"]: [float(side) * 150 / 72 for side in field["/Rect"]] for field in fields}
    page.paste(pen("1.25"), (round(boxes["1a"][0] - 40 * SCALE), round(page.height - boxes["1a"][3] + SCALE)))
    page.paste(pen("×10^3"), (round(boxes["1b"][2] + 12 * SCALE), round(page.height - boxes["1b"][3] + SCALE)))
    first, second = by_student(named.grade(scan(named, "pile.pdf", page)))["20457"]["parts"][:2]
    assert (first["typed"], first["review"], second["review"]) == ("", True, True)
    assert "beside" in second["feedback"]


def test_every_kind_of_part_in_a_photo(course):
    course.set(["every-kind"], medium="paper").enrol(2).generate(form="pdf")
    keys = course.keys()["00001"]
    options = {label: key["value"].replace(" ", "") for label, key in keys.items() if key["kind"] in OPTIONS}
    for number, page in enumerate(pages(course, "00001", options)):
        photo = simulator.photographed(page.resize((2480, 3508), Image.Resampling.BICUBIC), Random(number))
        (course.inbox / f"{number}.jpg").write_bytes(simulator.jpeg(photo))
    first, *rest = (label for label, key in keys.items() if key["kind"] in OPTIONS)
    scan(course, "other.pdf", *pages(course, "00002", dict.fromkeys(rest, "A")))
    students = by_student(course.grade())
    assert verdicts(students["00001"]) == {label: "correct" if label in options else "blank" for label in keys}
    assert "ringed" in next(part["feedback"] for part in students["00002"]["parts"] if part["label"] == first)


@pytest.mark.parametrize("runs", [1, 2])
def test_a_photocopy_of_a_named_sheet_earns_nothing_unseen(named, runs):
    own, other = pages(named, "20457", {"1a": "93.5"})[0], pages(named, "20457", right(named, "20457"), 1)[0]
    files = [scan(named, "a.pdf", own), scan(named, "b.pdf", other)]
    graded = [named.grade(*lot) for lot in ([files] if runs == 1 else [files[:1], files[1:]])][-1]
    assert by_student(graded)["20457"]["score"] == 0
    assert "photocopy" in said(graded)


def confirmed(course):
    """Take every suggestion, as a person at the desk would."""
    folder = Folder(course.out)
    waiting = folder.standing(folder.manifest()).unowned
    for paper in waiting:
        assert paper.owner.picture_id
        run("assign", course.out, paper.number, paper.suggested)
    return by_student(run_json("grade", course.out))


def test_unnamed_sheets_of_one_version_are_kept_apart(unnamed):
    key = right(unnamed, "version-A")
    one = pages(unnamed, "001-A", key | {"student": "58302"})
    two = pages(unnamed, "003-A", {"1a": key["1a"], "student": "20457"})
    graded = unnamed.grade(scan(unnamed, "pile.pdf", one[0], two[1], two[0], one[1], pages(unnamed, "002-B", {})[0]))
    assert graded["students"] == []
    students = confirmed(unnamed)
    assert set(students) == {"58302", "20457"}
    assert set(verdicts(students["58302"]).values()) == {"correct"}
    assert list(verdicts(students["20457"]).values()) == ["correct", "blank", "blank", "blank"]


def test_a_photocopied_unnamed_sheet_is_sorted_by_number(unnamed):
    one = pages(unnamed, "002-B", {"1a": "1.5", "2a": "2.5", "student": "58302"})
    two = pages(unnamed, "002-B", {"1a": "3.5", "2a": "4.5", "student": "20457"})
    assert "photocopy" in said(unnamed.grade(scan(unnamed, "pile.pdf", one[0], two[1], two[0], one[1])))
    typed = {name: [part["typed"] for part in one["parts"]][::2] for name, one in confirmed(unnamed).items()}
    assert typed == {"58302": ["1.5", "2.5"], "20457": ["3.5", "4.5"]}


def test_a_page_of_another_assignment_is_foreign(named, originals):
    graded = named.grade(scan(named, "pile.pdf", pages(originals[1], "001-A", {"1a": "1.5"})[0]))
    assert graded["students"] == []
    assert "belongs to another assignment" in said(graded)
    folder = Folder(named.out)
    with folder.record() as record, folder.originals() as kept:
        shown = Image.open(BytesIO(kept.get(record.entry(1).fact.digest)))
    assert (shown.format, shown.height) == ("JPEG", 1188)


def with_strokes(handout, texts, size=0.6, shift=(8, 0)):
    """As a tablet saves them: an ink annotation over each box. `size` is in heights of the box."""
    writer, out = PdfWriter(clone_from=handout), BytesIO()
    for page in writer.pages:
        for field in [field.get_object() for field in page["/Annots"]]:
            if text := texts.get(field.get("/T")):
                left, bottom, _, top = map(float, field["/Rect"])
                tall = size * (top - bottom)
                corner = left + shift[0], (top + bottom + tall) / 2 + shift[1]
                lines = [stroke * (tall, -tall) + corner for stroke in strokes_of(text, Random(0))]
                points = numpy.vstack(lines)
                note = {
                    "/Subtype": NameObject("/Ink"),
                    "/Rect": ArrayObject(map(FloatObject, [*points.min(0) - 2, *points.max(0) + 2])),
                    "/C": ArrayObject(map(FloatObject, (0, 0, 0.5))),
                    "/InkList": ArrayObject(ArrayObject(map(FloatObject, line.ravel())) for line in lines),
                }
                writer.add_annotation(page, DictionaryObject({NameObject(key): value for key, value in note.items()}))
    writer.write(out)
    return out.getvalue()


@pytest.mark.parametrize("medium", ["screen", "paper"])
def test_a_tablets_pen(course, medium):
    (course.bank / "sample.yaml").write_text(spec_text(*ROD))
    course.set(["sample"], medium=medium).enrol(1).generate(form="pdf")
    written = with_strokes(course.out / "handouts" / "00001.pdf", {"1a": right(course, "00001")["1a"], "1b": "935"})
    (course.inbox / "mine.pdf").write_bytes(written)
    first, second = course.grade()["students"][0]["parts"]
    assert (first["verdict"], second["typed"], second["review"]) == ("correct", "935", True)


@pytest.fixture(scope="module")
def ordinary(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("ordinary"))
    (course.bank / "sample.yaml").write_text(spec_text(*ROD))
    course.set(["sample"]).enrol(1).generate("--secret", "tests", form="pdf")
    return course.out / "handouts" / "00001.pdf"


def pen_read(data):
    return read_strokes(read_answers(data, "a.pdf").sheets[0], dict.fromkeys(("1a", "1b"), ("number", "m")))


@pytest.mark.parametrize(("size", "shift"), [(1.05, (8, 0)), (0.7, (95, 0)), (0.7, (-14, 0)), (0.7, (8, -5))])
def test_a_tablets_pen_need_not_keep_to_the_box(ordinary, size, shift):
    sheet = pen_read(with_strokes(ordinary, {"1a": "-4.75", "1b": "29.6"}, size, shift))
    assert sheet.answers == {"1a": "-4.75", "1b": "29.6"}
    assert all(reading.sure for reading in sheet.readings.values())


@pytest.mark.parametrize(("more", "shift"), [("7", (150, 0)), ("-", (-25, 0)), ("3", (70, 0)), ("52", (10, 19))])
def test_a_tablets_pen_is_not_sure_with_more_strokes_near(ordinary, more, shift):
    first = with_strokes(ordinary, {"1a": "4.75"})
    assert not pen_read(with_strokes(BytesIO(first), {"1a": more}, 0.6, shift)).readings["1a"].sure


def test_a_paper_sheet_can_be_typed_in(named):
    (named.inbox / "typed.pdf").write_bytes(filled_pdf(named.out / "handouts" / "20457.pdf", named.right("20457", 1.5)))
    assert not any(part["review"] for part in named.grade()["students"][0]["parts"])


def test_without_the_extra_it_says_how_to_install_it(named, monkeypatch):
    path = scan(named, "pile.pdf", *pages(named, "20457", right(named, "20457")))
    with monkeypatch.context() as patch:
        patch.setattr(extra, "installed", lambda: False)
        assert "needs the extra `scan`. Install it with" in said(named.grade(path))
    assert named.grade(path)["students"][0]["score"] == 4


def test_limits_and_damage(named, monkeypatch):
    monkeypatch.setattr(pictures, "MOST_PAGES", 2)
    # WeasyPrint, which other tests import, turns this on for the whole process.
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", False)
    scan(named, "long.pdf", *[Image.new("L", (200, 300), 255)] * 3)
    Image.new("1", (9000, 9000)).save(named.inbox / "huge.png")
    (named.inbox / "cut.jpg").write_bytes(simulator.jpeg(Image.effect_noise((400, 400), 50))[:2000])
    (named.inbox / "phone.heic").write_bytes(b"\0\0\0\x18ftypheic" + bytes(50))
    reasons = {entry["file"].removeprefix("inbox/"): entry["reason"] for entry in named.grade()["unread"]}
    assert "more than 2 pages" in reasons["long.pdf"]
    assert "80 million pixels" in reasons["huge.png"]
    assert "damaged" in reasons["cut.jpg"]
    assert "JPEG" in reasons["phone.heic"]


def test_a_cluster_reads_as_one_process_does(named):
    distributed = pytest.importorskip("distributed")
    path = scan(named, "pile.pdf", *pages(named, "20457", right(named, "20457")))
    options = {"n_workers": 1, "threads_per_worker": 1, "processes": False, "dashboard_address": None}
    with distributed.LocalCluster(host="127.0.0.1", protocol="tcp", **options) as cluster:
        assert named.grade(path, "--scheduler", cluster.scheduler_address)["students"][0]["score"] == 4


def test_the_demo(tmp_path):
    shown = run("demo", "--paper", "--out", tmp_path / "demo").stdout
    assert all(words in shown for words in ("5 of 6 students graded", "Missing", "Doubled", "struck out"))
