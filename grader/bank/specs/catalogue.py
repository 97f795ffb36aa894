"""Finding specs in the bundled bank and in an instructor's own folders, and loading only those asked for."""

import fnmatch
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from grader import bundled_files
from grader.bank.specs import citations, concepts
from grader.bank.specs.citations import BOOKLET_FOLDER
from grader.errors import InputError, did_you_mean
from grader.files import yamltext
from grader.files.text import read_text

if TYPE_CHECKING:
    from grader.bank.specs.problem import Problem


@dataclass(frozen=True)
class Entry:
    """What a listing shows of a problem."""

    id: str
    title: str
    topics: tuple[str, ...]
    difficulty: int
    source: str
    concepts: tuple[str, ...]
    parts: int
    minutes: int
    """A rough time for a student to work it."""


class Bank:
    """The bundled problems, with those in `folders` added. A later folder's problem replaces one of the same id."""

    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        self.own_folders = tuple(Path(folder) for folder in folders)
        for folder in self.own_folders:
            if not folder.is_dir():
                raise InputError(f"{folder}: no such folder. --bank takes a folder of problem files.")
        self.folders = (bundled_files.PROBLEMS, *self.own_folders)
        self._loaded: dict[str, Problem] = {}

    def __getstate__(self) -> dict[str, object]:
        """Compiled problems cannot be sent to a worker, which loads its own."""
        return {**vars(self), "_loaded": {}}

    @cached_property
    def paths(self) -> dict[str, Path]:
        found: dict[str, Path] = {}
        for folder in self.folders:
            own: dict[str, Path] = {}
            for path in spec_files(folder):
                if path.stem in own:
                    raise InputError(f"{path} and {own[path.stem]} have the same id. Rename one.")
                own[path.stem] = path
            found |= own
        return dict(sorted(found.items(), key=lambda item: natural_order(item[0])))

    def path(self, problem_id: str) -> Path:
        if problem_id not in self.paths:
            whole = [name for name in self.paths if name.endswith(f"-{problem_id}")]
            advice = f" Did you mean {' or '.join(whole)}?" if whole else did_you_mean(problem_id, self.paths)
            advice = advice or " `grader list` shows them; --bank adds your own."
            raise InputError(f'no problem "{problem_id}".{advice}')
        return self.paths[problem_id]

    def is_bundled(self, problem_id: str) -> bool:
        return self.path(problem_id).is_relative_to(bundled_files.PROBLEMS)

    @property
    def own_locations(self) -> tuple[str, ...]:
        """The added folders as a manifest keeps them."""
        return tuple(str(path.resolve()) for path in self.own_folders)

    def matching(self, patterns: Sequence[str]) -> list[str]:
        """The ids named, where `*` stands for anything. No pattern at all means every id."""
        found = []
        for pattern in patterns or ["*"]:
            found += fnmatch.filter(self.paths, pattern) or [self.path(pattern).stem]
        return found

    def problem(self, problem_id: str) -> "Problem":
        if problem_id not in self._loaded:
            from grader.bank.specs.problem import Problem

            path = self.path(problem_id)
            problem = Problem(self._self_contained(path), str(path))
            if problem.id != problem_id:
                raise InputError(f"{problem.document.where(['id'])}: the id must be the file's name, {problem_id}.")
            self._loaded[problem_id] = problem
        return self._loaded[problem_id]

    def _self_contained(self, path: Path) -> str:
        """A spec's text with what it takes from its bank written in, since an issued assignment keeps only that."""
        text = read_text(path)
        if "[[" in text and self.own_folders:
            from grader.bank.specs.booklet import own_index

            text = citations.pinned(text, own_index(self))
        if "image" in text:
            from grader.bank.specs.images import inlined

            text = inlined(text, path, next(folder for folder in self.folders if path.is_relative_to(folder)))
        return text

    @cached_property
    def listing(self) -> tuple[list[Entry], list[str]]:
        """Every entry, and the reason for each file that could not be listed."""
        entries, faults = [], []
        for problem_id in self.paths:
            try:
                entries.append(self.entry(problem_id))
            except InputError as error:
                faults.append(str(error))
        return entries, faults

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(topic for entry in self.listing[0] for topic in entry.topics))

    def search(
        self, topics: Sequence[str] = (), source: str = "", difficulties: Sequence[int] = (), words: Sequence[str] = ()
    ) -> list[Entry]:
        """Entries of the topics and difficulties, with all the words in their id, title, wording or concepts."""
        for topic in topics:
            if topic not in self.topics:
                advice = did_you_mean(topic, self.topics) or f" The topics are: {', '.join(self.topics)}."
                raise InputError(f'no topic "{topic}".{advice}')
        return [
            entry
            for entry in self.listing[0]
            if (not topics or set(topics) & set(entry.topics))
            and source.casefold() in entry.source.casefold()
            and (not difficulties or entry.difficulty in difficulties)
            and all(concepts.finds(word, self._words[entry.id]) for word in words)
        ]

    @cached_property
    def _words(self) -> dict[str, str]:
        def words(entry: Entry) -> str:
            names = (f"{known.name} {known.also}" for known in concepts.CONCEPTS if known.name in entry.concepts)
            fields = _fields(read_text(self.paths[entry.id]))
            asked = re.findall(r"\bask: *(?:[>|]-?\n)?(.*)", fields.get("parts", ""))
            statement = " ".join([fields.get("statement", ""), *(ask.partition(", answer:")[0] for ask in asked)])
            return concepts.folded(" ".join([entry.id, entry.title, *entry.topics, statement, *names]))

        return {entry.id: words(entry) for entry in self.listing[0]}

    def entry(self, problem_id: str) -> Entry:
        # The heading fields usually come first, and parsing only them keeps a listing quick.
        path = self.path(problem_id)
        text = read_text(path)
        head, fields = yamltext.parse(text.partition("\nstatement:")[0], str(path)).data, _fields(text)
        parts, steps = _count_keys(fields.get("parts", "")), _count_keys(fields.get("solver", ""))
        working = " ".join(fields.get(name, "") for name in ("given", "solver", "hints")) if parts else text
        working += " ".join(["", *(cited[0] for cited in citations.CITATION.finditer(fields.get("parts", "")))])
        match head:
            case {
                "title": str(title),
                "topics": [*topics],
                "difficulty": "1" | "2" | "3" as written,
                "source": {"work": str(work)},
            } if parts and all(isinstance(topic, str) for topic in topics):
                level = int(written)
            case _:
                spec = self.problem(problem_id).spec
                title, topics, level, work = (
                    spec.title,
                    spec.topics,
                    spec.difficulty,
                    spec.source.work if spec.source else "",
                )
                parts, steps = len(spec.parts), len(spec.solver)
        names = tuple(concept.name for concept in concepts.concepts_of(working, topics))
        return Entry(
            problem_id, title, tuple(topics), level, work, names, parts, _minutes(level, parts, steps, working)
        )


def _fields(text: str) -> dict[str, str]:
    """The text of each field of a spec that is laid out in the usual way."""
    pieces = re.split(r"\n(\w+):", text)
    return dict(zip(pieces[1::2], pieces[2::2], strict=True))


def _count_keys(field: str) -> int:
    indents = re.findall(r"\n( +)\w+:", field) if not field.lstrip().startswith("{") else []
    return indents.count(indents[0]) if indents else 0


def _minutes(level: int, parts: int, steps: int, working: str) -> int:
    """A guess, to five minutes: time to see the way in, then for each part, step, chart reading and search by trial."""
    charts, searches = (len(re.findall(rf"\b{field}:", working)) for field in ("spread", "solve"))
    return 5 * max(1, round((4 * level + parts + 1.5 * max(steps, 2 * parts) + charts + 6 * searches) / 5))


def spec_files(folder: Path) -> Iterator[Path]:
    for parent, children, files in os.walk(folder):
        children[:] = sorted(name for name in children if name != BOOKLET_FOLDER and not name.startswith("."))
        for name in sorted(files):
            if name.endswith((".yaml", ".yml")) and not name.startswith("."):
                yield inside(Path(parent, name), folder)


def inside(path: Path, folder: Path) -> Path:
    """Refuse a link that leads out of its bank."""
    if path.is_symlink() and not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{path}: a link to a file outside the bank. Copy the file in instead.")
    return path


def natural_order(name: str) -> list[str]:
    """A sort key under which 2.9 comes before 2.10, and a chapter's examples before its exercises."""
    pieces = re.split(r"(\d+)", re.sub(r"-ex(\d+)\.", r"-\1.0.", name))
    return [piece.zfill(12) if piece.isdigit() else piece for piece in pieces]
