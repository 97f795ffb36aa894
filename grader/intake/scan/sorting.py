"""A pile of pages sorted into papers, with every page that is missing, doubled or foreign listed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from grader.course.attempts import MachineReading
from grader.course.manifest import Manifest
from grader.course.paper import NAME_BOX, NUMBER_BOX, Printed
from grader.course.records import Notice, Unread
from grader.course.versions import Copy
from grader.files.archives import Entry
from grader.intake.answerset import AnswerSet
from grader.intake.scan.leaves import Leaf, collage, distinct, is_owner_box, places
from grader.intake.scan.owners import Roster
from grader.intake.scan.seen import SeenBox
from grader.plurals import counted

_TWO_COPIES = "Handwritten on a sheet that came twice, with different writing."
_PASSED_OVER = {"blank": "blank page", "booklet": "booklet page"}


@dataclass(frozen=True)
class Scans:
    papers: tuple[tuple[Entry, AnswerSet], ...] = ()
    """Each with the file of its first page."""
    unread: tuple[Unread, ...] = ()
    notices: tuple[Notice, ...] = ()


def sort_pile(leaves: Iterable[Leaf], manifest: Manifest, printed: Printed) -> Scans:
    sorter = _Sorter(manifest, printed)
    copies: dict[tuple[str, int], list[Leaf]] = {}
    others: dict[str, list[Leaf]] = {}
    for leaf in leaves:
        if leaf.seen.kind == "sheet":
            copies.setdefault((leaf.id.sheet, leaf.id.copy), []).append(leaf)
        else:
            others.setdefault(leaf.entry.name, []).append(leaf)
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
        self.papers: list[tuple[Entry, AnswerSet]] = []
        self.unread: list[Unread] = []
        self.notices: list[Notice] = []

    def take_copy(self, scans: Sequence[Leaf]) -> None:
        """All the scans that bear the codes of one printed sheet."""
        leaves, repeats = distinct(sorted(scans, key=lambda leaf: (leaf.id, leaf.entry.name, leaf.number)))
        title, student = self._title(leaves[0]), self._student(leaves[0])
        for again, first in repeats:
            text = f"Doubled: page {first.id.page + 1} of {title} was scanned twice; it is {places([first])} too."
            self.notices.append(Notice(places([again]), text, student))
        # A spare print that nobody wrote on is no rival to the page that was used.
        used = {leaf.id.page for leaf in leaves if leaf.written_on}
        spare = [leaf for leaf in leaves if not leaf.written_on and (leaf.id.page in used or not used)]
        if spare and (used or not self._missing(leaves) or not student):
            reason = f"is {title}, with nothing written in its boxes."
            self.unread.append(Unread(places(spare), reason, student, routine=bool(used) or not student))
            leaves = [leaf for leaf in leaves if leaf not in spare]
        if not leaves:
            return
        doubled = len({leaf.id.page for leaf in leaves}) < len(leaves) or len({leaf.id.layout for leaf in leaves}) > 1
        if doubled:
            advice = "Compare the two in review." if student else "Its pages are sorted by their student numbers."
            text = f"Doubled: {title} came more than once with different writing, so it may be photocopied. {advice}"
            self.notices.append(Notice(places(leaves), text, student))
        for paper in [leaves] if student else self._by_writer(leaves, doubled=doubled):
            self._add(paper, doubled=doubled)

    def list_others(self, leaves: Sequence[Leaf]) -> None:
        """The pages of one file that are no page of a sheet."""
        for fault in dict.fromkeys(leaf.seen.fault for leaf in leaves if leaf.seen.kind == "foreign"):
            self.unread += [Unread(places([leaf]), fault) for leaf in leaves if leaf.seen.fault == fault]
        for kind, word in _PASSED_OVER.items():
            if passed := [leaf for leaf in leaves if leaf.seen.kind == kind]:
                lone = kind == "blank" and not passed[0].number
                reason = "is blank." if lone else f"has {counted(len(passed), word)}, which were passed over."
                self.unread.append(Unread(f"{passed[0].entry.name} ({word}s)", reason, routine=not lone))

    def warn_of_pencil(self, leaves: Sequence[Leaf]) -> None:
        stark = (leaf for leaf in leaves if leaf.seen.black_and_white)
        empty = Counter(leaf.entry.name for leaf in stark for box in leaf.seen.boxes.values() if not box.reading)
        for file, count in empty.items():
            text = f"It is in black and white, which can lose faint pencil, and has {counted(count, 'empty answer')}."
            self.notices.append(Notice(file, f"{text} If pencil was used, scan it again in grey."))

    def _by_writer(self, leaves: list[Leaf], *, doubled: bool) -> list[list[Leaf]]:
        """An unnamed copy is one student's, unless it was photocopied. Then no page is joined to another on a guess."""
        writers = [self._roster.exactly(leaf.signature[0]) for leaf in leaves]
        if not doubled and len(set(writers) - {""}) <= 1:
            return [leaves]
        if not doubled:
            text = f"The pages of {self._title(leaves[0])} seem to bear different student numbers, so are kept apart."
            self.notices.append(Notice(places(leaves), text))
        pages = Counter((writer, leaf.id.page) for writer, leaf in zip(writers, leaves, strict=True))
        unclear = {"", *(writer for (writer, _), count in pages.items() if count > 1)}
        papers: dict[str | int, list[Leaf]] = {}
        for place, (writer, leaf) in enumerate(zip(writers, leaves, strict=True)):
            papers.setdefault(place if writer in unclear else writer, []).append(leaf)
        return list(papers.values())

    def _add(self, leaves: Sequence[Leaf], *, doubled: bool) -> None:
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
        self.papers.append((first.entry, paper))

    def _owner(self, leaves: Sequence[Leaf]) -> MachineReading:
        signed = [[leaf.seen.boxes[box] for box in (NAME_BOX, NUMBER_BOX) if box in leaf.seen.boxes] for leaf in leaves]
        rows = [row for row in signed if any(box.outline or not box.found for box in row)] or signed[:1]
        picture = collage([[box.reading.picture for box in row if box.reading] for row in rows])
        number = next((leaf.signature[0] for leaf in leaves if leaf.signature[0]), "")
        read = f'The student number reads as "{number}".' if number else "No student number was read."
        return MachineReading(False, f"Copy {self._copy(leaves[0]).name}. {read}", picture)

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


def _contested(rivals: Sequence[SeenBox]) -> SeenBox:
    """A box of a photocopied sheet, with all that was written in it."""
    if not (readings := [box.reading for box in rivals if box.reading]):
        return rivals[0]
    picture = collage([[reading.picture] for reading in readings])
    text = next((box.text for box in rivals if box.text), "")
    return SeenBox(text, replace(readings[0], sure=False, why=_TWO_COPIES, picture=picture))
