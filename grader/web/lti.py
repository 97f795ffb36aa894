"""The class site's routes for course systems. Like the rest of it, they set no cookie."""

import logging
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, suppress
from datetime import datetime, timezone
from typing import Any

from flask import Flask, Response, redirect, request

from grader.course.online.lti import register_of
from grader.course.students import Student
from grader.errors import InputError
from grader.files.stored import BusyError
from grader.jobs.hosting.hosted import Hosted, NoSheetError
from grader.jobs.links import origin_of
from grader.jobs.lti import admitting, posting
from grader.lms.lti.claims import Launch, LaunchError
from grader.lms.lti.launching import Door, Tickets
from grader.lms.lti.platforms import Tool
from grader.lms.lti.services import ServiceError, own_keys
from grader.render.pages import pages

_CHOOSING_SECONDS = 1800
_log = logging.getLogger(__name__)


class Entrance:
    def __init__(
        self, tool: Tool, hosted: Sequence[Hosted], clock: Callable[[], datetime] = lambda: datetime.now(timezone.utc)
    ) -> None:
        self._tool, self._hosted, self._clock = tool, hosted, clock
        self._door, self._choosers = Door(tool), Tickets[Launch](_CHOOSING_SECONDS)
        self.origins = [origin_of("platform", platform.url) for platform in tool.platforms]

    def add_to(self, app: Flask) -> Flask:
        keys = own_keys(self._tool)
        app.add_url_rule("/lti/keys", "lti-keys", lambda: keys)
        app.add_url_rule("/lti/login", "lti-login", self._login, methods=["GET", "POST"])
        app.add_url_rule("/lti/launch", "lti-launch", self._launch, methods=["GET", "POST"])
        app.add_url_rule("/lti/choose", "lti-choose", self._choose, methods=["POST"])
        app.register_error_handler(LaunchError, lambda error: _message("This cannot be opened", str(error), 403))
        return app

    def posting(self) -> AbstractContextManager[None]:
        return posting.in_background(self._tool, self._hosted)

    def _login(self) -> Any:
        return redirect(self._door.sign_in(request.values, self._clock().timestamp()), 303)

    def _launch(self) -> Any:
        try:
            launch = self._door.launch(request.form, self._clock().timestamp())
        except ServiceError as error:
            _log.error("A launch could not be checked: %s", error)
            return _message("Try again in a moment", "This site could not reach the course system.", 503)
        if launch.choosing is not None:
            return self._choices(launch)
        if not (hosted := self._by_code().get(launch.assignment)):
            raise LaunchError(
                "This link names no assignment that is being hosted. Your instructor can choose one in its settings."
            )
        if not admitting.is_in_course(hosted, launch):
            raise _other_course(launch)
        account = admitting.account_for(hosted, launch, [one for one in self._hosted if one is not hosted])
        if launch.role == "staff":
            return _overview(hosted, launch)
        if account.doubt:
            raise LaunchError(
                "It is not certain which sheet is yours, so that must be settled first. "
                f"Tell your instructor that you are account {account.number}, and then open this again."
            )
        if not account.student:
            why = (
                "You are known here as one of the staff" if account.is_staff else "You are not a student of this course"
            )
            return _message("No sheet is drawn for you", f"{why}. Each student who opens this gets their own.", 200)
        try:
            return redirect(f"../{admitting.path_for(hosted, account, account.student)}", 303)
        except NoSheetError:
            raise LaunchError("You have been taken off this assignment. Ask your instructor.") from None
        except BusyError:
            return _message("Try again in a moment", "Your instructor is working on this assignment.", 503)

    def _by_code(self) -> dict[str, Hosted]:
        found = {}
        for hosted in self._hosted:
            # One damaged folder must not close the others.
            with suppress(InputError):
                found[admitting.code_of(hosted)] = hosted
        return found

    def _choices(self, launch: Launch) -> str:
        if launch.role != "staff":
            raise LaunchError("Only an instructor of this course can choose an assignment.")
        offered = {
            code: (hosted.state.manifest.plan.assignment.title, hosted.folder.root.resolve().name)
            for code, hosted in self._by_code().items()
            if admitting.is_in_course(hosted, launch, or_none=True)
        }
        context = {"offered": offered, "has_others": len(offered) < len(self._hosted), "course": launch.course}
        ticket = self._choosers.issue(launch, self._clock().timestamp())
        return pages().fill("class/lti-choose.html", root="../", ticket=ticket, **context)

    def _choose(self) -> Response:
        launch = self._choosers.redeem(request.form.get("ticket", ""), self._clock().timestamp())
        if not (hosted := self._by_code().get(code := request.form.get("assignment", ""))):
            raise LaunchError("That assignment is no longer hosted. Choose again from your course.")
        if not admitting.choose(hosted, launch):
            raise _other_course(launch)
        manifest = hosted.state.manifest
        plan, title = manifest.plan, manifest.plan.assignment.title
        sheet = next(iter(manifest.sheets.values()), None) or plan.draw(Student("sample"))
        reply = self._door.reply(launch, code, title, plan.possible(sheet))
        address = (launch.choosing or {})["deep_link_return_url"]
        page = pages().fill("class/lti-reply.html", root="../", title=title, reply=reply, address=address)
        # The site's own policy lets no form go elsewhere.
        policy = f"default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors {' '.join(self.origins)}"
        return Response(page, headers={"Content-Security-Policy": policy})


def _other_course(launch: Launch) -> LaunchError:
    advice = f"To use it here too, run grader accounts DIR --add-course {launch.course} where it is hosted."
    return LaunchError(
        f"This assignment belongs to another course. {advice if launch.role == 'staff' else 'Tell your instructor.'}"
    )


def _overview(hosted: Hosted, launch: Launch) -> str:
    with register_of(hosted.folder) as register:
        accounts, cells = register.accounts(), register.cells()
    return pages().fill(
        "class/lti-staff.html",
        root="../",
        title=hosted.state.manifest.plan.assignment.title,
        folder=hosted.folder.root.resolve().name,
        sheets=len(hosted.state.tokens),
        opened=sum(bool(account.student) for account in accounts),
        posted=sum(cell.score is not None and cell.is_sure for cell in cells),
        waiting=sum(bool(cell.fault) for cell in cells),
        doubts=[account for account in accounts if account.doubt],
        has_column=bool(launch.column),
    )


def _message(title: str, text: str, status: int) -> tuple[str, int]:
    context = {"title": title, "text": text, "unsaved": (), "is_refusal": False, "back": False}
    return pages().fill("class/message.html", root="../", **context), status
