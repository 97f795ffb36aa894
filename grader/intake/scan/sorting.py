"""A pile of pages sorted into papers, with every page that is missing, doubled or foreign listed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from grader.course.issued.manifest import Manifest
from grader.course.issued.paper import NAME_BOX, NUMBER_BOX, Printed
from grader.course.issued.versions import Copy
from grader.course.record.attempts import Attempt, MachineReading
from grader.course.record.originals import digest_of
from grader.course.students import Notice
from grader.intake.answerset import AnswerSet
from grader.intake.scan.leaves import Leaf, collage, distinct, is_owner_box, places
from grader.intake.scan.owners import Roster
from grader.intake.scan.seen import SeenBox
from grader.plurals import counted

_TWO_COPIES = "Handwritten on a sheet that came twice, with different writing."
_MOST_LISTED = 12
_PASSED_OVER = {"blank": "blank page", "booklet": "booklet page"}


@dataclass(frozen=True)
class Paper:
    answers: AnswerSet
    parts: tuple[str, ...]
    """The names of the file with its first page, and of that file's folders."""
    digest: str
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Scans:
    papers: tuple[Paper, ...] = ()
    unread: tuple[Attempt, ...] = ()
    """Pages that are in no paper, each with its fault."""
    notices: tuple[Notice, ...] = ()
    """What a later scan may mend, and so is said but not recorded."""


def sort_pile(leaves: Iterable[Leaf], manifest: Manifest, printed: Printed) -> Scans:
    sorter = _Sorter(manifest, printed)
    copies: dict[tuple[str, int, str], list[Leaf]] = {}
    others: dict[str, list[Leaf]] = {}
    for leaf in leaves:
        if leaf.seen.kind == "sheet":
            copies.setdefault((leaf.id.sheet, leaf.id.copy, leaf.file.account), []).append(leaf)
        else:
            others.setdefault(leaf.file.name, []).append(leaf)
    for copy in sorted(copies):
        sorter.take_copy(copies[copy])
    for rest in others.values():
        sorter.list_others(rest)
    sorter.warn_of_pencil([leaf for copy in copies.values() for leaf in copy if leaf.written_on])
    return Scans(tuple(sorter.papers), tuple(sorter.unread), tuple(sorter.notices))


class _Sorter:
    def __init__(self, manifest: Manifest, printed: Printed) -> None:
        expected = manifest.expected
        self._manifest, self._printed = manifest, printed
        self._students = {**expected.withdrawn, **expected.sheets}
        self._roster = Roster(expected.students)
        self.papers: list[Paper] = []
        self.unread: list[Attempt] = []
        self.notices: list[Notice] = []

    def take_copy(self, scans: Sequence[Leaf]) -> None:
        """All the scans that bear the codes of one printed sheet."""
        leaves, repeats = distinct(sorted(scans, key=lambda leaf: (leaf.id, leaf.file.name, leaf.number)))
        title, student = self._title(leaves[0]), self._student(leaves[0])
        notes = [
            f"Doubled: page {first.id.page + 1} of {title} was scanned again as {places([again])}. It counts once."
            for again, first in repeats
        ]
        # A spare print that nobody wrote on is no rival to the page that was used.
        used = {leaf.id.page for leaf in leaves if leaf.written_on}
        spare = [leaf for leaf in leaves if not leaf.written_on and (leaf.id.page in used or not used)]
        if spare and (used or not self._missing(leaves) or not student):
            reason = f"is {title}, with nothing written in its boxes."
            self._list(spare, reason, student, routine=bool(used) or not student)
            leaves = [leaf for leaf in leaves if leaf not in spare]
        if not leaves:
            return
        doubled = len({leaf.id.page for leaf in leaves}) < len(leaves) or len({leaf.id.layout for leaf in leaves}) > 1
        if doubled:
            advice = "Compare the two in review." if student else "Its pages are sorted by their student numbers."
            notes.append(
                f"Doubled: {title} came more than once with different writing: it may be a photocopy. {advice}"
            )
        papers = [leaves] if student else self._by_writer(leaves, doubled=doubled)
        if len(papers) > 1 and not doubled:
            notes.append(f"The pages of {title} seem to bear different student numbers, so they are kept apart.")
        for paper in papers:
            self._add(paper, notes, doubled=doubled)

    def list_others(self, leaves: Sequence[Leaf]) -> None:
        """The pages of one file that are no page of a sheet."""
        for leaf in leaves:
            if leaf.seen.kind == "foreign":
                self._list([leaf], leaf.seen.fault)
        for kind, word in _PASSED_OVER.items():
            if passed := [leaf for leaf in leaves if leaf.seen.kind == kind]:
                # A photo or a whole file that shows nothing is a mishap, and not the back of a sheet.
                alone = kind == "blank" and len(passed) == passed[0].file.pages
                self._list(passed, f"holds nothing to grade: {counted(len(passed), word)}.", routine=not alone)

    def _list(self, leaves: Sequence[Leaf], fault: str, student: str | None = None, *, routine: bool = False) -> None:
        file = places(leaves) if len(leaves) <= _MOST_LISTED else f"{places(leaves[:_MOST_LISTED])} and more"
        # A pile is too large to keep, so the desk is given a picture of the one page.
        digest = (len(leaves) == 1 and leaves[0].seen.picture_id) or _digest(leaves)
        self.unread.append(Attempt(file, student, channel="scan", digest=digest, fault=fault, routine=routine))

    def warn_of_pencil(self, leaves: Sequence[Leaf]) -> None:
        stark = (leaf for leaf in leaves if leaf.seen.black_and_white)
        empty = Counter(leaf.file.name for leaf in stark for box in leaf.seen.boxes.values() if not box.reading)
        for file, count in empty.items():
            text = f"It is in black and white, which can lose faint pencil, and has {counted(count, 'empty answer')}."
            self.notices.append(Notice(file, f"{text} If pencil was used, scan it again in grey."))

    def _by_writer(self, leaves: list[Leaf], *, doubled: bool) -> list[list[Leaf]]:
        """An unnamed copy is one student's, unless it was photocopied. Then no page is joined to another on a guess."""
        writers = [self._roster.exactly(leaf.signature[0]) for leaf in leaves]
        if not doubled and len(set(writers) - {""}) <= 1:
            return [leaves]
        pages = Counter((writer, leaf.id.page) for writer, leaf in zip(writers, leaves, strict=True))
        unclear = {"", *(writer for (writer, _), count in pages.items() if count > 1)}
        papers: dict[str | int, list[Leaf]] = {}
        for place, (writer, leaf) in enumerate(zip(writers, leaves, strict=True)):
            papers.setdefault(place if writer in unclear else writer, []).append(leaf)
        return list(papers.values())

    def _add(self, leaves: Sequence[Leaf], notes: Sequence[str], *, doubled: bool) -> None:
        first, file, student = leaves[0], places(leaves), self._student(leaves[0])
        found: dict[str, list[SeenBox]] = {}
        for leaf in leaves:
            for label, box in leaf.seen.boxes.items():
                if not is_owner_box(label):
                    found.setdefault(label, []).append(box)
        contested = doubled and bool(student or len(leaves) > 1)
        boxes = {label: _contested(rivals) if contested else rivals[0] for label, rivals in found.items()}
        if missing := self._missing(leaves):
            pages = f"page{'s' * (len(missing) > 1)} {', '.join(str(page + 1) for page in missing)}"
            text = f"Missing: {pages} of {self._title(first)}. Scan what is missing, and grade that too."
            self.notices.append(Notice(file, text, student))
        paper = AnswerSet(
            file,
            student or self._roster.guess([leaf.signature for leaf in leaves]),
            first.id.sheet,
            answers={label: box.text for label, box in boxes.items() if box.text},
            fields={} if student else {"copy": self._copy(first).name},
            boxes=frozenset(boxes),
            readings={label: box.reading for label, box in boxes.items() if box.reading},
            scanned=True,
            owner=None if student else self._owner(leaves),
        )
        self.papers.append(Paper(paper, first.file.parts, _digest(leaves), tuple(notes)))

    def _owner(self, leaves: Sequence[Leaf]) -> MachineReading:
        signed = [[leaf.seen.boxes[box] for box in (NAME_BOX, NUMBER_BOX) if box in leaf.seen.boxes] for leaf in leaves]
        rows = [row for row in signed if any(box.outline or not box.found for box in row)] or signed[:1]
        picture = collage([[box.reading.picture for box in row if box.reading] for row in rows])
        number = next((leaf.signature[0] for leaf in leaves if leaf.signature[0]), "")
        page = next((box.reading.page_id for row in rows for box in row if box.reading), "")
        read = f'The student number reads as "{number}".' if number else "No student number was read."
        return MachineReading(False, f"Copy {self._copy(leaves[0]).name}. {read}", picture, page_id=page)

    def _missing(self, leaves: Sequence[Leaf]) -> list[int]:
        layout = self._printed.layout(leaves[0].id)
        assert layout
        asking = (n for n, boxes in enumerate(layout.pages) if any(not is_owner_box(box.label) for box in boxes))
        return sorted(set(asking) - {leaf.id.page for leaf in leaves})

    def _student(self, leaf: Leaf) -> str | None:
        return None if leaf.id.sheet in self._manifest.unnamed else self._students[leaf.id.sheet]

    def _copy(self, leaf: Leaf) -> Copy:
        return Copy(self._manifest.unnamed[leaf.id.sheet], leaf.id.copy)

    def _title(self, leaf: Leaf) -> str:
        student = self._student(leaf)
        return f"the sheet of {student}" if student else f"copy {self._copy(leaf).name}"


def _digest(leaves: Sequence[Leaf]) -> str:
    first, *others = sorted({leaf.file.digest for leaf in leaves})
    return digest_of("".join([first, *others]).encode()) if others else first


def _contested(rivals: Sequence[SeenBox]) -> SeenBox:
    """A box of a photocopied sheet, with all that was written in it."""
    if not (readings := [box.reading for box in rivals if box.reading]):
        return rivals[0]
    picture = collage([[reading.picture] for reading in readings])
    text = next((box.text for box in rivals if box.text), "")
    return SeenBox(text, replace(readings[0], sure=False, why=_TWO_COPIES, picture=picture))
