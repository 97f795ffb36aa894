"""Reading paper: how much is placed and credited in simulated scans and photos, and at what cost.

    python -m benchmarks.scan [--handwriting FOLDER] [--quarter 0-3] [--pages N] [--seed N] [--pile]

The handwriting is made up, unless FOLDER holds pictures of numbers in boxes and a labels.json that lists each one's
`file` and `text`. When changing the reader, keep one --quarter of the folder unseen.
"""

import argparse
import json
import math
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO
from itertools import cycle
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import numpy
from PIL import Image

from benchmarks import scan_simulator as simulator
from benchmarks.measuring import Figure, cost
from benchmarks.scan_simulator import PIXELS_PER_MM
from grader.course.folder import Folder
from grader.course.issued import paper
from grader.intake.scan.page import read_page
from grader.intake.scan.pictures import Page
from grader.render.penmanship import filled_pages, handwritten, inked, strokes_of

_LABELS = ("1a", "1b", "1c", "1d")
_SPEC = """
id: four
title: Four numbers
topics: [samples]
difficulty: 1
statement: A rod is {{ L }} long.
given: {L: {value: 2 m, vary: 1 to 9 by 0.01}}
solver: {y: {is: 2 * L, unit: m, why: Twice the length.}}
parts:
"""
_TRAPS = ("struck out", "written over", "with a power of ten", "in faint pencil", "empty")

Sample = tuple[Image.Image, str]


@dataclass(frozen=True)
class Case:
    kind: str
    ink: Image.Image | None
    text: str
    """What a person would read; for an altered answer, what it was before."""


def made_up(count: int, chance: Random) -> list[Sample]:
    numbers = (chance.choice([1, 1, 1, -1]) * 10 ** chance.uniform(-2, 3.9) for _ in range(count))
    texts = (f"{number:.{chance.choice([3, 4]) if abs(number) < 999 else 4}g}" for number in numbers)
    return [(handwritten(text, chance, PIXELS_PER_MM), text) for text in texts]


def from_folder(folder: Path, quarter: int | None = None) -> list[Sample]:
    """Each picture is at 200 dpi, and has a frame within 2.5 mm of its edge."""
    samples = []
    for entry in json.loads((folder / "labels.json").read_text())[
        slice(None) if quarter is None else slice(quarter, None, 4)
    ]:
        grey = numpy.asarray(Image.open(folder / entry["file"]).convert("L"))[20:-20, 20:-20]
        grey = numpy.clip(grey * (255 / (numpy.median(grey) - 6)), 0, 255).astype(numpy.uint8)
        ink = Image.fromarray(grey)
        ink = ink.crop(ink.point(lambda level: level < 225).getbbox())
        samples.append((ink.resize((ink.width * 3 // 2, ink.height * 3 // 2)), entry["text"]))
    return samples


def cases(samples: Sequence[Sample], chance: Random) -> Iterator[Case]:
    """Plain answers and traps in turn."""
    for (ink, text), trap in zip(cycle(samples), cycle(2 * _TRAPS[:3] + _TRAPS[:2] + _TRAPS[3:] + _TRAPS[1:2])):
        yield Case("plain", ink, text)
        grey, pen = int(numpy.percentile(ink, 2)), 0.42 * PIXELS_PER_MM
        height = max(bottom - top for _, top, _, bottom in simulator.characters(ink))
        if trap == "struck out":
            yield Case(trap, simulator.struck_out(ink, chance), text)
        elif trap == "written over":
            digit = strokes_of(chance.choice([digit for digit in "0123456789" if digit not in text]), chance)
            yield Case(trap, simulator.overwritten(ink, inked(digit, height, pen, grey), chance), text)
        elif trap == "with a power of ten":
            power = chance.choice(["-4", "-3", "2", "3", "5", "6"])
            more = inked(strokes_of(chance.choice(["×10^", "×10^", "e"]) + power, chance), 0.85 * height, pen, grey)
            yield Case(trap, simulator.followed_by(ink, more, height // 4), f"{text}e{power}")
        else:
            yield Case(trap, None if trap == "empty" else ink.point(lambda level: 215 + level * 40 // 255), text)


def issue(root: Path, students: int) -> Folder:
    (root / "bank").mkdir(parents=True)
    parts = "".join(f"  {label[1]}: {{ask: Find twice its length., answer: y}}\n" for label in _LABELS)
    (root / "bank" / "four.yaml").write_text(_SPEC + parts)
    (root / "quiz.yaml").write_text("title: Quiz\nmedium: paper\nproblems: [four]\n")
    (root / "roster.csv").write_text("id,name\n" + "".join(f"{n:05},Student {n}\n" for n in range(students)))
    files = ("--roster", root / "roster.csv", "--bank", root / "bank", "--out", root / "quiz")
    cost("generate", root / "quiz.yaml", *files, "--workers", 1)
    return Folder(root / "quiz")


def simulated(folder: Folder, samples: Sequence[Sample], count: int, chance: Random) -> Iterator[tuple]:
    """Each page's device, sheet code, cases by label, and file."""
    stream, sheets = cases(samples, chance), cycle(folder.manifest().sheets.values())
    for _, device, sheet in zip(range(count), cycle((*simulator.DEVICES, "photo")), sheets):
        written = {label: next(stream) for label in _LABELS}
        writing = {label: case.ink for label, case in written.items() if case.ink}
        (page,) = filled_pages(
            folder.handout(sheet.student.id, "pdf").read_bytes(), writing, PIXELS_PER_MM, chance.random
        )
        picture, out = simulator.captured(page, device, chance), BytesIO()
        if device != "photo":
            picture.save(out, "PDF", resolution=max(picture.size) / 11.69)
        yield device, sheet.code, written, out.getvalue() or simulator.jpeg(picture, chance.choice([1, 3, 6, 8]))


def number(read: str) -> float:
    try:
        return float(read.replace(" × 10^", "e").replace(",", "."))
    except ValueError:
        return math.nan


def keys_missed(written: float, chance: Random) -> list[float]:
    """Keys that this answer misses, mostly by what a misreading could hide: the point, the sign or one digit."""
    digits = f"{abs(written):.6e}"
    place = chance.choice([0, 2])
    one_off = math.copysign(float(f"{digits[:place]}{chance.randint(1, 9)}{digits[place + 1 :]}"), written)
    factors = 10, 0.1, chance.choice([100, 0.01]), -1, *(3 ** chance.uniform(-1, 1) for _ in range(2))
    return [key for key in (one_off, *(factor * written for factor in factors)) if abs(key - written) > 0.02 * abs(key)]


def accuracy(scratch: Path, samples: Sequence[Sample] = (), pages: int = 100, seed: int = 1) -> Iterator[Figure]:
    """A sure misreading earns a mark only where it hits the key, so both are counted."""
    chance, folder, tally = Random(seed), issue(scratch / "accuracy", 10), Counter()
    printed, keys = paper.load(folder), Random(seed)
    for device, code, written, file in simulated(folder, samples or made_up(250, chance), pages, chance):
        start = time.process_time()
        seen = read_page(printed, Page(file))[0]
        tally.update({f"{device} seconds": time.process_time() - start, device: 1})
        if seen.kind != "sheet":
            continue
        tally["misplaced"] += seen.page.sheet != code
        tally["placed"] += seen.page.sheet == code and sum(box.found for box in seen.boxes.values()) == len(written)
        for label, box in seen.boxes.items():
            case, sure = written[label], bool(box.reading and box.reading.sure)
            right = number(box.text) == float(case.text)
            altered = case.kind in _TRAPS[:2]
            wrongly = sure and (right if case.kind == "written over" else altered or not right)
            visible = case.ink is not None and not (device == "1-bit" and case.kind == "in faint pencil")
            tally.update({case.kind: 1, f"{case.kind} wrongly": wrongly, "lost": visible and not box.reading})
            tally.update({f"{case.kind} credited": sure and right, f"{case.kind} guessed": right})
            for key in keys_missed(float(case.text), keys) if case.ink and not altered else ():
                tally.update({"wrong": 1, "wrong credited": sure and abs(number(box.text) - key) <= 0.02 * abs(key)})
            tally["doubted"] += case.kind == "empty" and bool(box.reading)
    yield Figure(f"Pages placed with every box, of {pages}", 100 * tally["placed"] / pages, "%")
    yield Figure("Pages placed wrongly", tally["misplaced"], at_most=0)
    for kind in ("plain", "with a power of ten"):
        yield Figure(
            f"Answers {kind}: credited unaided, of {tally[kind]}", 100 * tally[f"{kind} credited"] / tally[kind], "%"
        )
        yield Figure(f"Answers {kind}: best guess right", 100 * tally[f"{kind} guessed"] / tally[kind], "%")
    risks = ("plain", *_TRAPS[:4])
    for kind in risks:
        yield Figure(f"Answers {kind}: sure and wrong, of {tally[kind]}", tally[f"{kind} wrongly"])
    share = sum(tally[f"{kind} wrongly"] for kind in risks) / sum(tally[kind] for kind in risks)
    yield Figure("All answers: sure and wrong", 100 * share, "%")
    yield Figure(
        f"Wrong answers credited, of {tally['wrong']}", 100 * tally["wrong credited"] / tally["wrong"], "%", 0.2
    )
    yield Figure("Boxes with writing that were called empty", tally["lost"], at_most=0)
    yield Figure(f"Empty boxes sent to review, of {tally['empty']}", tally["doubted"])
    for device in simulator.DEVICES:
        yield Figure(f"CPU time to read a page: {device}", tally[f"{device} seconds"] / tally[device], "s", 0.5)


def whole_pile(scratch: Path, sizes: Sequence[int] = (30, 150)) -> Iterator[Figure]:
    """`grader grade` from cold, on a scanner's PDF at 200 dpi."""
    chance, folder = Random(1), issue(scratch / "pile", max(sizes))
    samples = made_up(100, chance)

    def pages(count: int) -> Iterator[Image.Image]:
        for student in list(folder.manifest().sheets)[:count]:
            writing = {label: chance.choice(samples)[0] for label in _LABELS}
            for page in filled_pages(folder.handout(student, "pdf").read_bytes(), writing, PIXELS_PER_MM):
                yield simulator.scanned(page, "grey", chance, 200)

    for count in sizes:
        simulator.write_pdf(scratch / f"pile-{count}.pdf", pages(count))
        spent = cost("grade", folder.root, scratch / f"pile-{count}.pdf", "--workers", 1, "--fresh")
        yield Figure(f"Grading a pile of {count} pages: CPU time a page", spent.cpu / count, "s", 0.5)
        yield Figure(f"Grading a pile of {count} pages: peak memory", spent.megabytes, "MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--handwriting", type=Path)
    parser.add_argument("--quarter", type=int, choices=range(4))
    parser.add_argument("--pages", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--pile", action="store_true", help="time `grader grade` on a whole pile instead")
    asked = parser.parse_args()
    with TemporaryDirectory() as name:
        written = from_folder(asked.handwriting, asked.quarter) if asked.handwriting else []
        figures = accuracy(Path(name), written, max(10, asked.pages), asked.seed)
        for figure in whole_pile(Path(name)) if asked.pile else figures:
            print(figure, flush=True)
