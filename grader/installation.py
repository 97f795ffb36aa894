"""How this copy of grader was installed, so that advice on adding to it fits."""

import json
import sys
from importlib import metadata, util
from pathlib import Path

DISTRIBUTION = "flow-heat-grader"
"""The name `grader` is someone else's on the package index, so no advice may install by that name."""

EXTRAS = {
    "scan": ("reading scans and photos", ("cv2", "onnxruntime", "rapidocr", "zxingcpp")),
    "lti": ("launching from a course system", ("pylti1p3",)),
    "cluster": ("--scheduler", ("distributed",)),
}
"""What each is for, and the modules that it brings."""


def has_extra(extra: str) -> bool:
    return all(map(util.find_spec, EXTRAS[extra][1]))


def extra_command(extra: str) -> str:
    """The command that adds an extra, and keeps those that are there."""
    extras = ",".join(name for name in EXTRAS if name == extra or has_extra(name))
    try:
        origin = json.loads(metadata.distribution(DISTRIBUTION).read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        origin = {}
    url = f"{origin['vcs_info']['vcs']}+{origin['url']}" if "vcs_info" in origin else origin.get("url")
    is_elsewhere = url and not origin.get("dir_info", {}).get("editable")
    wanted = f'"{DISTRIBUTION}[{extras}] @ {url}"' if is_elsewhere else f'".[{extras}]"'
    where = "" if is_elsewhere else ", in grader's checkout"
    if Path(sys.prefix, "uv-receipt.toml").exists():
        return f"uv tool install --force {wanted}{where}"
    if Path(sys.prefix, "pipx_metadata.json").exists():
        return f"pipx install --force {wanted}{where}"
    return f"pip install {'-e ' * bool(url and not is_elsewhere)}{wanted}{where}"


def extra_advice(extra: str) -> str:
    return f"needs the extra `{extra}`. Install it with: {extra_command(extra)}"
