"""What to tell the instructor about a student's attempts: why each does or does not count, and how to change that."""

from collections.abc import Iterator, Sequence

from grader.course.record.attempts import Attempt
from grader.course.scoring.counting import Submission, follows
from grader.course.students import Notice, Unread
from grader.errors import quote

DRAFT = "It is a draft that the student never submitted. It was graded all the same."


def unread(attempt: Attempt, reason: str, routine: bool = False) -> Unread:
    return Unread(attempt.file, reason, attempt.student, routine, attempt.number)


def not_counted(attempts: Sequence[Attempt], found: Submission | None, usable: set[int]) -> Iterator[Unread]:
    """`usable` are the numbers of the attempts that have no fault and answer a sheet in force."""
    counted = found.counted if found else ()
    for one in attempts:
        if any(other.number == one.number for other in counted):
            continue
        mended = any(
            other.run > one.run and one.number not in other.beside and not follows(one, other) for other in counted
        )
        if one.fault:
            yield unread(one, one.fault, one.routine or mended)
        elif found is None or one.number not in usable:
            reason = "has the answers that were given to a sheet since withdrawn and reissued. To grade it, add --use."
            yield unread(one, reason, mended)
        else:
            yield unread(one, *_passed_over(one, found))


def _passed_over(one: Attempt, found: Submission) -> tuple[str, bool]:
    first = found.counted[0]
    is_trusted = any(other.number == one.number for other in found.trusted)
    if copy := next((other for other in found.counted if other.content == one.content), None):
        return f"has the same answers as {copy.file}, which count once.", True
    if later := next((other for other in found.counted if follows(other, one) and is_trusted), None):
        return f"is superseded by a later attempt, {later.file}. To go back to it, add --use.", True
    if is_trusted:
        return f"answers another sheet than {first.file}, which counts. To grade it, add --use.", False
    if first.verified and not one.verified:
        came = "came from another account than" if one.account else "differs from the course system's"
        return f"names {one.student} but {came} {first.file}. To grade it, add --use.", False
    return f"is superseded by {first.file}, which --use named. Give --use again to choose another.", True


def about(attempts: Sequence[Attempt], found: Submission, labels: Sequence[str], folder: str) -> Iterator[Notice]:
    """Notes on the attempts that count. `labels` are those of the student's sheet."""
    first = found.counted[0]
    for one in found.counted:
        for text in (*one.notes, *_own(one, found), *_replaced(one, found, folder)):
            yield Notice(one.file, text, one.student)
    for text in _together(attempts, found, labels, folder):
        yield Notice(first.file, text, first.student)


def _own(one: Attempt, found: Submission) -> Iterator[str]:
    for label, texts in one.conflicts.items():
        yield f"{label} is given as {' and as '.join(map(quote, texts[:5]))}. Keep one."
    if one.draft and all(copy.draft for copy in found.trusted if copy.content == one.content):
        yield DRAFT


def _undo(attempts: Sequence[Attempt], folder: str) -> str:
    newest = max(attempts, key=lambda one: one.number)
    return f"If {newest.file} is a stray, take it back with `grader undo {folder} {newest.number}`."


def _replaced(one: Attempt, found: Submission, folder: str) -> Iterator[str]:
    earlier = [old for old in found.trusted if follows(one, old) and old.content != one.content]
    last = next((old for old in earlier if not any(follows(other, old) for other in earlier)), None)
    if last is None or (one.channel == last.channel != "file" and not one.order) or one.channel == "site":
        return
    left_out = sorted(last.labels - one.labels)
    blank = [label for label in left_out if label not in found.sources]
    sentences = []
    if not (one.order and last.order) and (blank or last.labels & one.labels):
        sentences.append(f"It takes the place of different answers from {last.file}.")
    if blank:
        sentences.append(f"It leaves out {', '.join(blank)}, which {last.file} had answered.")
    elif left_out and sentences:
        sentences.append(f"It leaves out {', '.join(left_out)}, so the earlier answers stand there.")
    if sentences:
        yield " ".join([*sentences, _undo([one], folder)])


def _together(attempts: Sequence[Attempt], found: Submission, labels: Sequence[str], folder: str) -> Iterator[str]:
    counted = found.counted
    rivals = [one for one in counted if one.labels and not any(follows(other, one) for other in counted)]
    differ = [label for label, standing in found.sources.items() if len(standing) > 1 and len(found.texts(label)) > 1]
    if differ or (len(rivals) > 1 and any(one.channel != "scan" for one in rivals)):
        files = " and ".join(one.file for one in (counted if len(rivals) < 2 else rivals))
        outcome = f"they differ on {', '.join(differ)}" if differ else "they do not disagree"
        yield (
            f"{files} are from one student and were merged; {outcome}. To grade one alone, add --use FILE. "
            + _undo(counted, folder)
        )
    if missing := [label for label in labels if found.lacks_box(label)]:
        yield f"No box or answer was found for {', '.join(missing)}; a page may be missing. Those parts await review."
    if found.marked_late:
        yield (
            "The course system marks it late and gives no time. That counts as one day, or none with an extension. "
            "To say when it came, grade it again with --received or --times."
        )
    for failed in attempts:
        if failed.fault and not failed.routine and all(follows(failed, one) for one in counted):
            yield f"A later attempt, {failed.file}, could not be read, so this earlier one was graded."
