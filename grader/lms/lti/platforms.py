"""The course systems that may send their users here, and the key by which they know this installation."""

import ipaddress
import re
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import urlsplit

from grader.errors import InputError
from grader.files import stored, userdata

FORMAT = 1
_KEY_BITS = 2048

ADDRESSES = {
    "moodle": {
        "issuer": "{url}",
        "login_url": "{url}/mod/lti/auth.php",
        "token_url": "{url}/mod/lti/token.php",
        "keys_url": "{url}/mod/lti/certs.php",
    },
    "canvas": {
        "issuer": "https://canvas.instructure.com",
        "login_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
        "token_url": "https://sso.canvaslms.com/login/oauth2/token",
        "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
    },
    "other": {},
}


@dataclass(frozen=True)
class Platform:
    url: str
    """Where its users see it, which may show the class site in a frame."""
    client_id: str
    deployments: tuple[str, ...]
    issuer: str
    login_url: str
    token_url: str
    keys_url: str
    audience: str = ""
    """Of requests for a token, where it is not `token_url`."""


@dataclass(frozen=True)
class Tool:
    """This installation, as course systems know it."""

    base: str
    private_key: str
    public_key: str
    platforms: tuple[Platform, ...] = ()

    def __repr__(self) -> str:
        return f"Tool({self.base!r})"

    def address(self, page: str) -> str:
        return f"{self.base}/lti/{page}"

    def platform(self, url: str) -> Platform | None:
        return next((one for one in self.platforms if one.url == url), None)


def is_safe(url: str) -> bool:
    """Whether it is a web address at which nobody on the way can read or change what is sent."""
    try:
        parts = urlsplit(url)
        if not parts.hostname or parts.port == 0 or re.search(r"[\x00-\x20\x7f\\]", url):
            return False
        if parts.scheme != "http":
            return parts.scheme == "https"
        return parts.hostname == "localhost" or ipaddress.ip_address(parts.hostname).is_loopback
    except ValueError:
        return False


def tool_file() -> Path:
    return userdata.folder() / "lti" / "platforms.json"


def known_tool() -> Tool | None:
    return stored.load(tool_file(), Tool, FORMAT) if stored.exists(tool_file()) else None


def connected_tool() -> Tool:
    tool = known_tool()
    if not (tool and tool.platforms):
        raise InputError(f"{tool_file()}: no course system is connected. Run `grader connect` first, as this user.")
    return tool


def connect(base: str, url: str, platform: Platform | None) -> Tool:
    """Put this in the place of the platform at `url`. The key is made the first time, and then kept."""
    path = tool_file()
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    path.parent.chmod(0o700)
    with stored.locked(path.with_name(".lock"), f"{path}: another grader is writing it. Try again.", 30):
        tool = known_tool() or _new_tool(base)
        others = tuple(one for one in tool.platforms if one.url != url)
        for other in others:
            if platform and (other.issuer, other.client_id) == (platform.issuer, platform.client_id):
                raise InputError(f"That client id is connected already, as {other.url}. Use that address.")
        tool = replace(tool, base=base, platforms=(*others, platform) if platform else others)
        stored.save(path, tool, FORMAT)
        for copy in (path, stored.spare(path)):
            copy.chmod(0o600)
    return tool


def _new_tool(base: str) -> Tool:
    from pylti1p3.dynamic_registration import generate_key_pair

    return Tool(base, *generate_key_pair(_KEY_BITS))
