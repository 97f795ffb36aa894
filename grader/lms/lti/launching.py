"""Signing in from a course system, and replying with the assignment that an instructor chose.

The library ties a sign-in to a cookie, which a frame may not have, and lets its nonce be used again. So both the state
and the nonce are kept here, and the library checks the token.
"""

import secrets
import threading
from collections.abc import Mapping
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.exception import LtiException
from pylti1p3.lineitem import LineItem
from pylti1p3.message_launch import MessageLaunch

from grader.errors import quote
from grader.lms.lti.claims import ASSIGNMENT, CLAIM, Launch, LaunchError, read_launch
from grader.lms.lti.platforms import Platform, Tool
from grader.lms.lti.services import PublicKeys, registration

Held = TypeVar("Held")

_SIGN_IN_SECONDS = 600
_MOST_TICKETS = 50_000
_AGAIN = "Open it again from your course."
_ASKED_FOR = {"username": "$User.username", "canvas_id": "$Canvas.user.id"}


class Tickets(Generic[Held]):
    """Each is good once, and for a time."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._lock = seconds, threading.Lock()
        self._held: dict[str, tuple[float, Held]] = {}

    def issue(self, held: Held, now: float) -> str:
        ticket = secrets.token_urlsafe(24)
        with self._lock:
            self._held[ticket] = now + self._seconds, held
            while self._held[oldest := next(iter(self._held))][0] < now or len(self._held) > _MOST_TICKETS:
                del self._held[oldest]
        return ticket

    def redeem(self, ticket: str, now: float) -> Held:
        with self._lock:
            found = self._held.pop(ticket, None)
        if not found or found[0] < now:
            raise LaunchError(f"This page has been used already, or is too old. {_AGAIN}")
        return found[1]


class _Token(MessageLaunch):  # type: ignore[misc]
    def __init__(self, text: str) -> None:
        super().__init__(None, None, session_service=False, cookie_service=False)
        self._text = text
        # Not `iat`, which fails whenever the platform's clock is a second ahead. The nonce shows that it is new.
        options = {"verify_aud": False, "verify_iat": False, "require": ["exp"]}
        self.set_auto_validation(False).set_jwt_verify_options(options)

    def _get_request_param(self, key: str) -> str:
        return self._text

    def claims(self, known: Any, keys: PublicKeys, now: float) -> Mapping[str, Any]:
        self.validate_jwt_format()
        if not (found := keys.including(self._jwt["header"].get("kid"), now)):
            raise LaunchError("The course system has published no keys.")
        self._registration = known.set_key_set({"keys": found})
        return self.validate_jwt_signature().validate_message().get_launch_data()


class Door:
    def __init__(self, tool: Tool) -> None:
        self._tool = tool
        self._keys = {platform: PublicKeys(platform) for platform in tool.platforms}
        self._signing_in = Tickets[tuple[Platform, str]](_SIGN_IN_SECONDS)

    def sign_in(self, asked: Mapping[str, str], now: float) -> str:
        """The address at which the course system will say who this is."""
        issuer, client = asked.get("iss", ""), asked.get("client_id")
        found = [one for one in self._tool.platforms if one.issuer == issuer and client in (None, one.client_id)]
        if len(found) != 1 or not asked.get("login_hint"):
            who = f"{quote(issuer)}, client id {quote(client or '')}"
            raise LaunchError(f"This site is not connected to that course system ({who}). Tell your instructor.")
        platform, nonce = found[0], secrets.token_urlsafe(24)
        query = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": platform.client_id,
            "redirect_uri": self._tool.address("launch"),
            "state": self._signing_in.issue((platform, nonce), now),
            "nonce": nonce,
            **{hint: asked[hint] for hint in ("login_hint", "lti_message_hint") if hint in asked},
        }
        return f"{platform.login_url}{'&' if '?' in platform.login_url else '?'}{urlencode(query)}"

    def launch(self, sent: Mapping[str, str], now: float) -> Launch:
        platform, nonce = self._signing_in.redeem(sent.get("state", ""), now)
        if "id_token" not in sent:
            said = quote(sent.get("error_description") or sent.get("error", ""))
            raise LaunchError(f"The course system did not sign you in ({said}). {_AGAIN}")
        try:
            claims = _Token(sent["id_token"]).claims(registration(self._tool, platform), self._keys[platform], now)
        except (LtiException, AttributeError, TypeError) as error:
            why = error if isinstance(error, LtiException) else "it is malformed"
            raise LaunchError(f"The course system's message cannot be trusted ({why}). {_AGAIN}") from None
        if claims.get("nonce") != nonce:
            raise LaunchError(f"The course system's message belongs to another sign-in. {_AGAIN}")
        if claims.get("iss") != platform.issuer or not _is_for(platform.client_id, claims):
            raise LaunchError("The course system's message is meant for another tool. Tell your instructor.")
        if (deployment := claims.get(f"{CLAIM}deployment_id")) not in platform.deployments:
            raise LaunchError(
                f"This site does not know the deployment {quote(str(deployment))}. "
                "Your instructor can add it with grader connect --deployment."
            )
        return read_launch(platform.url, claims)

    def reply(self, launch: Launch, assignment: str, title: str, points: float) -> str:
        """The signed message that makes a link to the assignment, with a column in the gradebook."""
        link = DeepLinkResource().set_title(title).set_url(self._tool.address("launch"))
        link.set_custom_params({ASSIGNMENT: assignment, **_ASKED_FOR})
        if points > 0:
            link.set_lineitem(LineItem().set_score_maximum(points).set_label(title))
        platform = next(one for one in self._tool.platforms if one.url == launch.platform)
        reply = DeepLink(registration(self._tool, platform), launch.deployment, launch.choosing)
        message = {name: value for name, value in reply.get_message_jwt([link]).items() if value is not None}
        return str(reply.encode_jwt(message))


def _is_for(client: str, claims: Mapping[str, Any]) -> bool:
    audience = claims.get("aud")
    if audience in (client, [client]):
        return bool(claims.get("azp", client) == client)
    return isinstance(audience, list) and client in audience and claims.get("azp") == client
