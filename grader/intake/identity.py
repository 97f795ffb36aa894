"""Whose answers a sheet holds, and whether it belongs to this assignment."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from grader.course.directory import Directory
from grader.course.students import Expected
from grader.errors import quote
from grader.files.headings import squash
from grader.intake.formats import AnswerSet
from grader.lms.groups import could_name
from grader.lms.senders import Sender

_MEMBERS = {
    "Moodle": "Add --times with this assignment's grading worksheet, which lists each group's members.",
    "Canvas": 'Add --times with a table of "id" and "group". If it is one student, put that name on the roster.',
    "Gradescope": "Put their email addresses on the roster.",
}


@dataclass(frozen=True)
class Owner:
    student: str | None
    fault: str = ""
    notes: tuple[str, ...] = ()
    verified: bool = False
    """A course system or form says that this student sent it."""
    disowned: bool = False
    """The sheet itself names a classmate."""
    evidence: str = ""
    suggested: str = ""
    """The likeliest student, where a person must say."""


class Identifier:
    def __init__(self, expected: Expected, directory: Directory) -> None:
        self._title = expected.title
        self._directory = directory
        self._current = {squash(code): student for code, student in expected.sheets.items()}
        self._codes = {student: code for code, student in expected.sheets.items()}
        self._unnamed = {squash(code): code for code in expected.unnamed}
        self._withdrawn = {squash(code): student for code, student in expected.withdrawn.items()}

    def misplaced(self, sheet: AnswerSet) -> str:
        """Why the sheet is not one of this assignment's, if it is not."""
        code = squash(sheet.sheet)
        if sheet.fields.get("practice"):
            return f"is a practice set, not {self._title}. Ask for the answers to the issued sheet."
        if code in self._current or code in self._unnamed:
            return ""
        if code in self._withdrawn:
            return f"answers sheet {sheet.sheet}, which was withdrawn and reissued. Ask for answers to the new sheet."
        other = bool(sheet.assignment) and squash(sheet.assignment) != squash(self._title)
        if other:
            return f"is for another assignment, {quote(sheet.assignment)}, not {self._title}. Ask for the right file."
        if code:
            return (
                f"has the sheet code {quote(sheet.sheet)}, which was not issued for {self._title}: it is another "
                "assignment's, or mistyped. Correct the code, or ask for the right file."
            )
        return ""

    def sheet_code(self, sheet: AnswerSet, student: str | None) -> str:
        """The sheet that these answers are marked against."""
        return self._unnamed.get(squash(sheet.sheet)) or self._codes.get(student or "", "")

    def owner(self, sheet: AnswerSet, sender: Sender | None, parts: Sequence[str]) -> Owner:
        """`parts` are the names of the file and its folders; none for a row of a class sheet."""
        own = self._stated(sheet, parts)
        if sheet.owner:
            guess = next(iter(self._directory.matching(sheet.student)), "")
            own = Owner(None, "is an unnamed sheet. Confirm whose it is, with `grader review`.", suggested=guess)
        if sender is None:
            return own
        says = f"{sender.system} says that it is from"
        if sender.group:
            return self._of_group(sender, sheet, self._stated(sheet, parts[-1:]), says)
        if len(sender.students) == 1:
            return self._verified(sender.students[0], sheet, says)
        if sender.students:
            if own.student in sender.students and not own.fault:
                note = f"{says} {sender.shown}, which fits several students; the file itself says which."
                return Owner(own.student, notes=(*own.notes, note), evidence=own.evidence)
            return Owner(None, f"{says} {self._directory.either(sender.students)}. Put the right id in the file.")
        stranger = f"{says} {sender.shown}, who cannot be found on the roster"
        if own.student is None or own.fault:
            return Owner(own.student, f"{stranger}, and it {own.fault}")
        student = self._directory.students[own.student]
        # A roster that came from Moodle spells its names as Moodle's download does.
        is_canvas, any_script = sender.system == "Canvas", "moodle_participant" not in student.keys
        if sender.name and not could_name(sender.name, student, run_together=is_canvas, any_script=any_script):
            return Owner(
                None,
                f"{stranger}, though the file names {self._directory.describe(student.id)}. Is the sender a group? "
                f"{_MEMBERS[sender.system]} Or copy the file under a plain name to grade it as it says.",
            )
        if sender.key in self._directory.students[own.student].keys:
            return Owner(
                None,
                f"{stranger}, though the file names {self._directory.describe(own.student)}. Add the sender to the "
                "roster, or copy the file under a plain name to grade it as it says.",
            )
        return Owner(
            own.student,
            notes=(*own.notes, f"{stranger}. It was graded as the file itself says."),
            evidence=own.evidence,
        )

    def _of_group(self, group: Sender, sheet: AnswerSet, own: Owner, says: str) -> Owner:
        """The member whose sheet the group answered."""
        if not group.students:
            mend = _MEMBERS[group.system]
            return Owner(
                None, f"{says} {group.shown}, a group whose members are not known, so nobody has its mark. {mend}"
            )
        if squash(sheet.sheet) in self._unnamed or (len(group.students) == 1 and not own.student):
            return Owner(group.students[0], verified=True, evidence="course system")
        if own.student is None or own.fault:
            return Owner(None, f"{says} the group {group.shown}. It must answer one member's sheet, but {own.fault}")
        if own.student not in group.students:
            return Owner(
                None,
                f"{says} the group {group.shown}, but it answers the sheet of {self._directory.describe(own.student)}, "
                "who is not in that group. Correct the group, or ask for the right file.",
            )
        return Owner(own.student, verified=True, evidence=f"course system and {own.evidence}")

    def _coded(self, sheet: AnswerSet) -> str | None:
        code = squash(sheet.sheet)
        student = self._current.get(code) or self._withdrawn.get(code)
        return student if student in self._directory.students else None

    def _verified(self, student: str, sheet: AnswerSet, says: str) -> Owner:
        describe = self._directory.describe
        named = self._directory.matching(sheet.student) if sheet.student else [student]
        coded = self._coded(sheet) or student
        claims, evidence = [], "course system and sheet code" if self._coded(sheet) else "course system"
        if student not in named:
            claims.append(f"names {self._directory.either(named) or quote(sheet.student)}")
        if coded != student:
            claims.append(f"has the sheet code of {describe(coded)}")
        if not claims:
            return Owner(student, verified=True, evidence=evidence)
        note = f"{says} {describe(student)}, but the file {' and '.join(claims)}. It was graded as {student}'s."
        return Owner(student, notes=(note,), verified=True, disowned=bool(named) or coded != student, evidence=evidence)

    def _stated(self, sheet: AnswerSet, parts: Sequence[str]) -> Owner:
        directory = self._directory
        coded = self._coded(sheet)
        filed, exactly = self._filed(parts)
        others = [sheet.fields[name] for name in ("email", "username", "name") if name in sheet.fields]
        text = sheet.student or ("" if coded or exactly else next(filter(directory.matching, others), ""))
        named = directory.matching(text) if text else []
        if text and coded and coded not in named:
            return Owner(
                None if named else coded,
                f"names {directory.either(named) or quote(text) + ', who is not on the roster,'} but has the sheet "
                f"code of {directory.describe(coded)}. Correct the one that is wrong.",
            )
        if len(named) > 1 and not coded:
            return Owner(None, f"names {quote(text)}, which could be {directory.either(named)}. Write the id in full.")
        student = coded or (named[0] if named else None if text else filed)
        if student is None and (unknown := text or next(iter(others), "")):
            hint = f" Did you mean {filed}?" if filed else directory.suggest(unknown)
            return Owner(None, f"names {quote(unknown)}, who is not on the roster.{hint} Correct the id or the roster.")
        if student is None:
            return Owner(None, 'does not say whose it is. Add "student:" and the id, or name the file after the id.')
        notes = []
        if text and text != student:
            notes.append(f"{quote(text)} was taken to be {directory.describe(student)}.")
        if filed and filed != student and exactly:
            notes.append(f"It is filed under {filed}, but says that it is from {student}, and was graded as that.")
        if not text and not coded and not exactly:
            notes.append(f"It was taken to be from {directory.describe(student)}, by the name of the file or folder.")
        return Owner(
            student, notes=tuple(notes), evidence="sheet code" if coded else "student line" if text else "file name"
        )

    def _filed(self, parts: Sequence[str]) -> tuple[str | None, bool]:
        """The student whom the nearest file or folder name means, and whether that name is just their id."""
        directory = self._directory
        names = [(part, part.rpartition(".")[0] or part) for part in reversed(parts)]
        for part, stem in names:
            if exact := directory.having("stem", stem) or directory.having("id", stem) or directory.having("id", part):
                return exact[0], True
        # The last name is the folder above the path given, which may be a home folder named for anyone.
        for _, stem in names[:-1]:
            words = [word for word in re.split(r"[\W_]+", stem) if len(word) > 2]
            found = {one for word in words for one in directory.having("id", word)} or directory.matching(stem)
            if len(found) == 1:
                return next(iter(found)), False
        return None, False
