"""Setting the files of one run of grading against those of earlier runs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property

from grader.course.adjustments import in_course_time
from grader.course.manifest import Manifest
from grader.course.marked import Ledger
from grader.course.records import Intake, Notice, Submission, Unread
from grader.intake.attempts import closeness, left_blank
from grader.plurals import counted


@dataclass
class Arrivals:
    manifest: Manifest
    ledger: Ledger
    choose: Collection[str]
    received: datetime | None
    """The time of files that carry none."""
    times: Mapping[str, datetime]
    """The same by student, from a course system's own list."""
    news: list[Submission] = field(default_factory=list)
    """The submissions that need marking."""
    _unread: list[Unread] = field(default_factory=list)
    _notices: list[Notice] = field(default_factory=list)
    _kept_time: list[str] = field(default_factory=list)

    def take(self, intake: Intake) -> Intake:
        """The intake, with what is to be said where a file meets an earlier one."""
        for submission in intake.submissions.values():
            self._take(submission)
        for student in self.times.keys() - intake.submissions.keys():
            if earlier := self.ledger.marks_for(self.manifest.sheets[student]):
                self._take(earlier.submission)
        if self._kept_time:
            text = f"--received changes nothing for answers already in ({counted(len(self._kept_time), 'file')})."
            self._notices.append(Notice(self._kept_time[0], f"{text} To give one the new time, add --use FILE."))
        refused = {entry.student for entry in self._unread}
        return Intake(
            {student: one for student, one in intake.submissions.items() if student not in refused},
            (*intake.unread, *self._unread),
            (*(notice for notice in intake.notices if notice.student not in refused), *self._notices),
        )

    def _take(self, given: Submission) -> None:
        student = given.student
        chosen = any(closeness(name, given.file) for name in self.choose)
        is_timed = given.sent or given.marked_on_time
        sent = given.sent if is_timed else self.times.get(student, self.received)
        new = replace(given, sent=sent, chosen=chosen or given.chosen)
        earlier = self.ledger.marked.get(student)
        if earlier is None:
            self.news.append(new)
        elif earlier.sheet != self.manifest.sheets[student].code:
            if _repeats(new, earlier.submission) and not chosen:
                self._refuse(new, "has the answers that were given to a sheet since withdrawn and reissued.")
            else:
                self.news.append(new)
        elif _repeats(new, old := earlier.submission) and not (chosen and new.answers != old.answers):
            if (chosen and sent) or (student in self.times and not old.sent) or self._is_sooner(new, old):
                self.news.append(replace(_filled_from(old, new), vouched=new.vouched or old.vouched))
            elif self.received and not is_timed and sent != old.sent:
                self._kept_time.append(new.file)
        elif chosen or self._may_replace(new, old):
            self._replace(new, old, whole=chosen or new.vouched)

    @cached_property
    def _replaced(self) -> dict[str, list[Submission]]:
        by_student: dict[str, list[Submission]] = {}
        for past in self.ledger.replaced:
            by_student.setdefault(past.student, []).append(past)
        return by_student

    def _is_sooner(self, new: Submission, old: Submission) -> bool:
        """Sending the same answers again is never late."""
        if new.sent and old.sent:
            assignment = self.manifest.plan.assignment
            return in_course_time(new.sent, assignment) < in_course_time(old.sent, assignment)
        return new.marked_on_time and (old.marked_late or old.sent is not None)

    def _may_replace(self, new: Submission, old: Submission) -> bool:
        if old.vouched and not new.vouched:
            self._refuse(
                new, f"names {new.student}, but differs from {old.file}, which a course system says is theirs."
            )
        elif old.chosen and new.conflicts:
            self._notice(new, f"not used: --use chose {old.file} before. Give --use again to choose another.")
        elif self._is_sooner(new, old):
            self._notice(new, f"not used: {old.file}, graded before, was sent later.")
        elif any(_is_same_file(new, past) for past in self._replaced.get(new.student, ())):
            self._notice(new, f"not used: {old.file} has since taken its place. To go back to it, add --use.")
        else:
            return True
        return False

    def _replace(self, new: Submission, old: Submission, *, whole: bool) -> None:
        text = f"takes the place of different answers from {old.file}, graded before."
        if blank := left_blank(old.answers, [*new.answers, *new.conflicts]):
            text += f" It leaves out {blank}, " + ("now blank." if whole else "so the earlier answers stand there.")
        self._notice(new, text)
        self.news.append(new if whole else _filled_from(old, new))

    def _notice(self, new: Submission, text: str) -> None:
        self._notices.append(Notice(new.file, text, new.student))

    def _refuse(self, new: Submission, reason: str) -> None:
        self._unread.append(Unread(new.file, f"{reason} To grade it, add --use.", new.student))


def _repeats(new: Submission, old: Submission) -> bool:
    """Whether it says nothing that the old one does not."""
    return new.answers.items() <= old.answers.items() and new.conflicts.items() <= old.conflicts.items()


def _is_same_file(new: Submission, past: Submission) -> bool:
    """Whatever folder or zip it now comes in."""
    same_name = new.file.rpartition("/")[2] == past.file.rpartition("/")[2]
    return same_name and _repeats(new, past)


def _filled_from(old: Submission, new: Submission) -> Submission:
    given = new.answers.keys() | new.conflicts.keys()
    return replace(
        new,
        answers={**{label: text for label, text in old.answers.items() if label not in given}, **new.answers},
        conflicts={**{label: texts for label, texts in old.conflicts.items() if label not in given}, **new.conflicts},
        native=new.native | (old.native - given),
    )
