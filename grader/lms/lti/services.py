"""Requests to a course system: for its public keys, and to put a mark in its gradebook."""

import threading
import time
from collections.abc import Mapping
from datetime import datetime, timezone
from typing import Any

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector

from grader.lms.lti.claims import SCORE_SCOPE
from grader.lms.lti.platforms import Platform, Tool

_WAIT_SECONDS = 10
_KEYS_KEPT_SECONDS = 3600
_KEYS_PAUSE_SECONDS = 5


class ServiceError(Exception):
    def __init__(self, text: str, *, is_general: bool = True) -> None:
        """`is_general` where any other request would fail in the same way."""
        super().__init__(text)
        self.is_general = is_general


class _Session(requests.Session):
    def request(self, *arguments: Any, **options: Any) -> requests.Response:
        """The library sets no time limit, and would take a redirect to a sign-in page for success."""
        options |= {"timeout": _WAIT_SECONDS, "allow_redirects": False}
        response = super().request(*arguments, **options)
        if response.is_redirect:
            raise ServiceError("the course system answered with a redirect")
        return response


class _Connector(ServiceConnector):  # type: ignore[misc]
    """It is used for one scope, so it keeps one token."""

    token, expires = "", 0.0

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self.token if time.monotonic() < self.expires else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self.token, self.expires = access_token, time.monotonic() + float(expires_in) - 60


def registration(tool: Tool, platform: Platform) -> Any:
    made = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    made.set_auth_token_url(platform.token_url).set_auth_audience(platform.audience)
    return made.set_tool_private_key(tool.private_key).set_tool_public_key(tool.public_key)


def own_keys(tool: Tool) -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(tool.public_key)]}


class PublicKeys:
    """A platform's keys. They are fetched again when it signs with a new one, but not for every forged launch."""

    def __init__(self, platform: Platform) -> None:
        self._url, self._lock = platform.keys_url, threading.Lock()
        self._keys: list[Mapping[str, Any]] = []
        self._fetched = self._tried = float("-inf")

    def including(self, key_id: object, now: float) -> list[Mapping[str, Any]]:
        with self._lock:
            if now - self._fetched < _KEYS_KEPT_SECONDS and any(key.get("kid") == key_id for key in self._keys):
                return self._keys
            if now - self._tried >= _KEYS_PAUSE_SECONDS:
                started = time.monotonic()
                try:
                    self._keys, self._fetched = self._fetch(), now
                finally:
                    self._tried = now + time.monotonic() - started
            if now - self._fetched >= _KEYS_KEPT_SECONDS:
                raise ServiceError("its keys could not be fetched a moment ago")
            return self._keys

    def _fetch(self) -> list[Mapping[str, Any]]:
        try:
            with _Session() as session:
                return [key for key in session.get(self._url).json()["keys"] if isinstance(key, dict)]
        except (requests.RequestException, KeyError, TypeError) as error:
            raise ServiceError(f"{self._url} gave no keys: {_why(error)}") from None


class Gradebook:
    def __init__(self, tool: Tool, platform: Platform) -> None:
        self._connector = _Connector(registration(tool, platform), _Session())

    def put(self, column: str, user: str, mark: tuple[float, float] | None, second: int) -> None:
        """A score and what was possible; None empties the cell. A platform refuses a `second` that is not later."""
        grade = Grade().set_user_id(user).set_timestamp(_timestamp(second))
        if mark:
            # Moodle throws away a score in any other state, so one that may still change is sent as final too.
            grade.set_score_given(mark[0]).set_score_maximum(mark[1])
            grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
        else:
            grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
        try:
            AssignmentsGradesService(self._connector, {"scope": [SCORE_SCOPE], "lineitem": column}).put_grade(grade)
        except LtiServiceException as error:
            status = error.response.status_code
            if "Authorization" not in error.response.request.headers:
                advice = " Check the client id, and that it can fetch this site's keys." if status < 500 else ""
                raise ServiceError(f"the course system gave no token (HTTP {status}).{advice}") from None
            if status == 401:
                self._connector.expires = 0.0
            text = f"the course system refused the mark (HTTP {status})"
            raise ServiceError(text, is_general=status in (429, 502, 503, 504)) from None
        except (requests.RequestException, KeyError, TypeError, ValueError) as error:
            raise ServiceError(_why(error)) from None


def _timestamp(second: int) -> str:
    return datetime.fromtimestamp(second, timezone.utc).isoformat(timespec="milliseconds")


def _why(error: Exception) -> str:
    if isinstance(error, requests.exceptions.SSLError):
        return "the course system's certificate is not trusted"
    if isinstance(error, requests.ConnectionError | requests.Timeout):
        return "the course system cannot be reached"
    return "the course system's reply could not be read"
