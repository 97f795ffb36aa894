"""What a launch says, once its signature has been checked."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from grader.course.online.lti import Person
from grader.errors import InputError
from grader.lms.lti.platforms import is_safe

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ASSIGNMENT = "grader_assignment"
"""The custom parameter by which a link names its assignment."""

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_CHOOSING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_STAFF = {"Instructor", "TeachingAssistant", "ContentDeveloper", "Administrator", "Manager"}
_LONGEST = 255

Role = Literal["student", "staff", "visitor"]


class LaunchError(InputError):
    """Its text is for whoever tried to open the link."""


@dataclass(frozen=True)
class Launch:
    platform: str
    deployment: str
    course: str
    person: Person
    role: Role
    assignment: str = ""
    column: str = ""
    """The address of this link's column in the gradebook, if marks may be put there."""
    choosing: Mapping[str, Any] | None = None
    """The settings for the reply, where an instructor is choosing an assignment."""


def read_launch(platform: str, claims: Mapping[str, Any]) -> Launch:
    custom, grades = _group(claims, f"{CLAIM}custom"), _group(claims, _GRADES)
    kind, choosing = claims.get(f"{CLAIM}message_type"), None
    if kind == "LtiDeepLinkingRequest":
        choosing = _group(claims, _CHOOSING)
        if not _address(choosing.get("deep_link_return_url")):
            raise LaunchError("The course system gave no https address to return to.")
    elif kind != "LtiResourceLinkRequest":
        raise LaunchError("The course system asked for something that this site does not do.")
    user, course = _id(claims.get("sub")), _id(_group(claims, f"{CLAIM}context").get("id"))
    if not (user and course):
        raise LaunchError("The course system did not say who you are, or in which course. Open it from a course.")
    person = Person(
        user,
        _text(claims.get("name")) or f"{_text(claims.get('given_name'))} {_text(claims.get('family_name'))}".strip(),
        _text(claims.get("email")),
        _text(_group(claims, f"{CLAIM}lis").get("person_sourcedid")),
        _text(_group(claims, f"{CLAIM}ext").get("user_username")) or _text(custom.get("username")),
        _text(custom.get("canvas_id")),
    )
    column = _address(grades.get("lineitem")) if SCORE_SCOPE in _texts(grades.get("scope")) else ""
    deployment, role = _id(claims.get(f"{CLAIM}deployment_id")), _role(_texts(claims.get(f"{CLAIM}roles")))
    return Launch(platform, deployment, course, person, role, _text(custom.get(ASSIGNMENT)), column, choosing)


def _role(roles: list[str]) -> Role:
    """By the roles in this course alone: a student here may teach elsewhere in the institution."""
    own = {role.removeprefix(_MEMBERSHIP).lstrip("#/").partition("#")[0] for role in roles}
    if own & _STAFF:
        return "staff"
    return "student" if "Learner" in own and _TEST_USER not in roles else "visitor"


def _group(claims: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    return found if isinstance(found := claims.get(name), dict) else {}


def _texts(value: object) -> list[str]:
    return [one for one in value if isinstance(one, str)] if isinstance(value, list) else []


def _id(value: object) -> str:
    return value if isinstance(value, str) and value.isprintable() and len(value) <= _LONGEST else ""


def _address(value: object) -> str:
    return value if isinstance(value, str) and value.isprintable() and is_safe(value) else ""


def _text(value: object) -> str:
    """A platform sends a `$variable` back as it is when it has no value for it."""
    if isinstance(value, bool) or not isinstance(value, str | int) or str(value).startswith("$"):
        return ""
    kept = (" " if unicodedata.category(letter) in ("Cc", "Cs") else letter for letter in str(value)[:_LONGEST])
    return unicodedata.normalize("NFC", " ".join("".join(kept).split()))
