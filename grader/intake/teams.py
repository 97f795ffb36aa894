"""A group's files, as an attempt for each member. Each student has their own numbers, so a file answers one sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.course.record.attempts import Attempt
from grader.lms.senders import Sender


def shared_out(group: Sender, attempts: Sequence[Attempt]) -> Iterator[Attempt]:
    """`attempts` are all that the group sent, each as that of the member whose sheet it answers.

    Members who have a file of their own among them keep it. The rest share the group's, if that is on one sheet.
    """
    if not group.students:
        yield from attempts
        return
    usable = [one for one in attempts if not one.fault]
    others = [member for member in group.students if member not in {one.student for one in usable}]
    is_one_sheet = len({one.sheet for one in usable}) == 1
    for attempt in attempts:
        if attempt.fault:
            yield from (replace(attempt, student=member, file_notes=()) for member in group.students[1:])
            yield replace(attempt, student=group.students[0])
        elif is_one_sheet:
            note = f"It is the work of {group.shown}, marked against one sheet for all of {', '.join(group.students)}."
            yield replace(attempt, notes=(*attempt.notes, note) if others else attempt.notes)
            yield from (replace(attempt, student=member, notes=(), file_notes=()) for member in others)
        else:
            yield attempt
    if usable and not is_one_sheet:
        fault = (
            f"is from {group.shown}, whose files answer several members' sheets but not this member's, so it is not "
            "clear which should count. Leave just one of them in the download."
        )
        yield from (replace(usable[0], student=member, fault=fault, file_notes=()) for member in others)
