"""From a launch to a student's sheet."""

import hmac
from collections.abc import Sequence
from dataclasses import replace

from grader.course.folder import Folder
from grader.course.online.lti import Account, Register, register_of
from grader.course.record.decisions import Revocation
from grader.errors import InputError
from grader.jobs.hosting.hosted import Hosted
from grader.lms.lti.claims import Launch
from grader.lms.lti.identity import DoubtError, as_student, identify, new_id


def code_of(hosted: Hosted) -> str:
    """What a link in a course calls the assignment. It outlasts a move or a new title, but not `generate --replace`."""
    return hmac.digest(hosted.current().secret.encode(), b"lti", "sha256").hex()[:20]


def is_in_course(hosted: Hosted, launch: Launch, *, or_none: bool = False) -> bool:
    with register_of(hosted.folder) as register:
        courses = register.courses()
    return (launch.platform, launch.course) in courses or (or_none and not courses)


def choose(hosted: Hosted, launch: Launch) -> bool:
    """An assignment belongs to the first course that chooses it, so that a copy of that course cannot use it."""
    with register_of(hosted.folder) as register, register.transaction():
        if not register.courses():
            register.add_course(launch.platform, launch.course)
        if is_allowed := (launch.platform, launch.course) in register.courses():
            _note_staff(register, launch)
        return is_allowed


def account_for(hosted: Hosted, launch: Launch, others: Sequence[Hosted]) -> Account:
    """It has a student only if they are one, and it is certain which. `others` are the rest that are hosted."""
    elsewhere = _elsewhere(launch, others)
    if launch.role == "visitor":
        return Account(launch.platform, launch.person)
    with register_of(hosted.folder) as register, register.transaction():
        if launch.role == "staff":
            return replace(_note_staff(register, launch), student=None, is_staff=True)
        known = register.account(launch.platform, launch.person.user)
        account = replace(known, person=launch.person) if known else Account(launch.platform, launch.person)
        # Moodle's "Switch role to Student" sends a teacher as a student.
        if not account.student and (account.is_staff or any(one.is_staff for one in elsewhere)):
            account = replace(account, is_staff=True, doubt="")
        elif not account.student:
            account = _identified(account, hosted, register, elsewhere)
        if account != known:
            account = register.keep(account)
        if launch.column and not account.is_staff:
            register.add_cell(account, launch.column)
        return account


def path_for(hosted: Hosted, account: Account, student: str) -> str:
    return hosted.admit(as_student(account.person, student))


def tie(folder: Folder, number: int, student: str | None, by: str) -> str:
    """Say whose an account is, or with None that it is a newcomer's. Gives the student's id."""
    listed = [one.id for one in folder.students()]
    with register_of(folder) as register, register.transaction():
        accounts = register.accounts()
        if not (account := next((one for one in accounts if one.number == number), None)):
            raise InputError(f"There is no account {number}. `grader accounts {folder.typed}` lists them.")
        student = student or new_id(account.person, [*listed, *(one.student for one in accounts if one.student)])
        if student == account.student:
            return student
        exposed = [account.student]
        for rival in accounts:
            if (rival.platform, rival.student) == (account.platform, student):
                register.keep(replace(rival, student=None, doubt=f"was taken for {student}"))
                exposed.append(student)
        register.keep(replace(account, student=student, is_staff=False, doubt=""))
        # Whoever had the wrong sheet still has its link.
        if revoked := [(one, Revocation()) for one in exposed if one in listed]:
            with folder.record() as record:
                record.append(revoked, by)
    return student


def _note_staff(register: Register, launch: Launch) -> Account:
    """A student who is made an assistant keeps their sheet and its mark."""
    known = register.account(launch.platform, launch.person.user)
    return known if known and known.student else register.keep(Account(launch.platform, launch.person, is_staff=True))


def _elsewhere(launch: Launch, others: Sequence[Hosted]) -> list[Account]:
    """This user in the course's other assignments, none of which keeps the link's column if it once had it."""
    found = []
    for other in others:
        try:
            with register_of(other.folder) as register:
                if (launch.platform, launch.course) in register.courses():
                    register.forget_column(launch.column)
                    found.append(register.account(launch.platform, launch.person.user))
        except InputError:
            # One damaged folder must not close the others.
            continue
    return [account for account in found if account]


def _identified(account: Account, hosted: Hosted, register: Register, elsewhere: Sequence[Account]) -> Account:
    students = [sheet.student for sheet in hosted.current().manifest.sheets.values()]
    taken = {one.student for one in register.accounts() if one.student and one.platform == account.platform}
    names = {one.student for one in elsewhere if one.student}
    try:
        student = identify(account.person, students, taken, names.pop() if len(names) == 1 else "")
    except DoubtError as doubt:
        return replace(account, doubt=str(doubt))
    return replace(account, student=student, doubt="")
