"""Every file under some paths, through folders and zips, one at a time. Nothing is unpacked to disk."""

import io
import os
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from grader.errors import InputError
from grader.files import limits
from grader.files.text import read_bytes, too_large

_LITTER = re.compile(
    r"__MACOSX|\.DS_Store|(eh)?Thumbs\.db|desktop\.ini|\.git|\.gitkeep|\.directory|\._.*|~\$.*|\.~lock\..*#",
    re.IGNORECASE,
)
_BOMB = "unpacks to far more than real answers could, so it was not opened. Ask for the answer file alone."


@dataclass(frozen=True)
class Entry:
    """A file's bytes, or why there are none."""

    name: str
    """As shown to the user: `all.zip/x/answers.txt`."""
    parts: tuple[str, ...]
    """The folder that holds the path given, that path's own name, and each name from there down."""
    data: bytes = b""
    fault: str = ""
    path: Path | None = None
    """Set, in place of `data`, for a file that was left for the caller to read."""

    def child(self, parts: Sequence[str], fault: str = "") -> "Entry":
        return Entry("/".join([self.name, *parts]), (*self.parts, *parts), fault=fault)

    def holding(self, data: bytes = b"", fault: str = "") -> "Entry":
        return Entry(self.name, self.parts, data, fault)


@dataclass
class _Budget:
    """What a zip, with all the zips inside it, may still expand to."""

    size: int
    entries: int


def walk(paths: Sequence[Path], leave: Callable[[Path], bool] = lambda _: False) -> Iterator[Entry]:
    """Each file once, with the same names in whatever order the paths come.

    A loose file that `leave` picks is not read, and may be of any size.
    """
    for path in paths:
        if not os.path.exists(path):
            raise InputError(f"{path}: no such file or folder. Check the name.")
    roots = sorted({Path(os.path.abspath(path)) for path in paths})
    seen: set[Path] = set()
    for root, name in _shown(roots).items():
        if not _LITTER.fullmatch(root.name):
            top = Entry(_printable(name), (_printable(root.parent.name), _printable(root.name)))
            yield from _on_disk(root, top, seen, leave)


def unpack(holder: Entry, name: str, data: bytes) -> Iterator[Entry]:
    """A file that came inside another, such as an attachment; or each file in it, if it is a zip."""
    entry = holder.child([_printable(name)])
    if _is_zip(entry):
        yield from _in_zip(io.BytesIO(data), entry, [_share(len(data))])
    else:
        yield entry.holding(data)


def _share(packed: int) -> _Budget:
    """A student's own zip gets a small share, so that it cannot crowd out those after it."""
    return _Budget(limits.ZIP_ALLOWANCE + limits.ZIP_RATIO * packed, limits.INNER_ZIP_ENTRIES + packed // 50)


def _shown(roots: Sequence[Path]) -> dict[Path, str]:
    """The last part of each path, with as many folders before it as tell it from the others."""
    names = {root: root.name for root in roots}
    for length in range(2, max((len(root.parts) for root in roots), default=0) + 1):
        counts = Counter(names.values())
        if len(counts) == len(names):
            break
        names |= {root: Path(*root.parts[-length:]).as_posix() for root in roots if counts[names[root]] > 1}
    return names


def _printable(name: str) -> str:
    # macOS stores accents apart from their letters.
    return unicodedata.normalize("NFC", re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff]", "\ufffd", name))


def _on_disk(root: Path, top: Entry, seen: set[Path], leave: Callable[[Path], bool]) -> Iterator[Entry]:
    waiting = [(root, top)]
    while waiting:
        path, entry = waiting.pop()
        if path in seen:
            continue
        try:
            if path.is_dir() and path != root and path.is_symlink():
                yield entry.holding(fault="is a link to a folder, which is not followed. Name that folder itself.")
                continue
            seen.add(path)
            if path.is_dir():
                names = sorted((name for name in os.listdir(path) if not _LITTER.fullmatch(name)), reverse=True)
                if not names and path == root:
                    yield entry.holding(fault="is an empty folder. Check the name.")
                waiting += [(path / name, entry.child([_printable(name)])) for name in names]
            elif not path.is_file():
                yield entry.holding(fault="is a broken link or a device, not a file. Put the file in its place.")
            elif _is_zip(entry):
                budget = _Budget(
                    limits.OUTER_ZIP_ALLOWANCE + limits.ZIP_RATIO * path.stat().st_size, limits.ZIP_ENTRIES
                )
                yield from _in_zip(path, entry, [budget])
            elif leave(path):
                yield replace(entry, path=path)
            else:
                yield entry.holding(read_bytes(path))
        except InputError as error:
            yield entry.holding(fault=str(error).removeprefix(f"{path}: "))
        except OSError as error:
            yield entry.holding(fault=f"cannot be read ({error.strerror}). Check its permissions.")


def _is_zip(entry: Entry) -> bool:
    return entry.parts[-1].lower().endswith(".zip")


def _in_zip(source: Path | io.BytesIO, top: Entry, budgets: list[_Budget]) -> Iterator[Entry]:
    try:
        archive = zipfile.ZipFile(source)
    except Exception:  # Damage shows as many kinds of error.
        yield top.holding(fault="is a damaged zip, or no zip at all. Download it again.")
        return
    with archive:
        count = len(archive.infolist())
        if count > min(budget.entries for budget in budgets):
            yield top.holding(fault="holds too many files, so it was not opened. Unpack it and name the folder.")
            return
        members = _members(archive, top)
        size = sum(member.file_size for member, entry in members if not entry.fault)
        if size > min(budget.size for budget in budgets):
            yield top.holding(fault=_BOMB)
            return
        for budget in budgets:
            budget.size -= size
            budget.entries -= count
        if not members:
            yield top.holding(fault="is an empty zip. Ask for it again.")
        for member, entry in members:
            yield from [entry] if entry.fault else _unpacked(archive, member, entry, budgets)


def _members(archive: zipfile.ZipFile, top: Entry) -> list[tuple[zipfile.ZipInfo, Entry]]:
    members = []
    counts: Counter[str] = Counter()
    for member in sorted(archive.infolist(), key=lambda member: (member.filename, member.CRC)):
        path = member.filename
        if not member.flag_bits & 0x800:
            # Many tools write UTF-8 names without setting the flag that says so.
            with suppress(UnicodeError):
                path = path.encode("cp437").decode()
        path = _printable(path).replace("\\", "/")
        parts = [part for part in path.split("/") if part not in ("", ".")] or ["(no name)"]
        if (path.endswith("/") and not member.file_size) or any(map(_LITTER.fullmatch, parts)):
            continue
        entry = top.child(parts, _refusal(member, parts))
        counts[entry.name] += 1
        if (copy := counts[entry.name]) > 1:
            entry = Entry(f"{entry.name} (copy {copy})", entry.parts, fault=entry.fault)
        members.append((member, entry))
    return members


def _refusal(member: zipfile.ZipInfo, parts: Sequence[str]) -> str:
    if ".." in parts:
        return 'has "../" in its name, which points outside the zip. Ask for the file again.'
    if member.flag_bits & 1:
        return "is locked with a password. Ask for it without one."
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "is packed by an unusual method. Unpack the zip and name the folder."
    if member.file_size > limits.ZIP_ALLOWANCE + limits.ZIP_RATIO * member.compress_size:
        return _BOMB
    return too_large() if member.file_size > limits.FILE_BYTES else ""


def _unpacked(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo, entry: Entry, budgets: list[_Budget]
) -> Iterator[Entry]:
    try:
        with archive.open(member) as stream:
            # Asking for a length stops an entry that lies about its size; its checksum then fails.
            data = stream.read(member.file_size + 1)
    except Exception:  # Damage shows as many kinds of error.
        yield entry.holding(fault="is damaged inside the zip. Download the zip again.")
        return
    if not _is_zip(entry):
        yield entry.holding(data)
    elif len(budgets) >= limits.ZIP_NESTING:
        yield entry.holding(
            fault=f"is a zip nested more than {limits.ZIP_NESTING} deep. Ask for the answer file alone."
        )
    else:
        yield from _in_zip(io.BytesIO(data), entry, [*budgets, _share(member.compress_size)])
