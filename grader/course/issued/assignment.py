"""The assignment file: what is set, and how it is marked."""

import math
import re
import warnings
from contextlib import suppress
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from grader import bundled_files
from grader.bank.specs import amounts
from grader.bank.specs.spec import Letter, Model, Points, Text, shorthand
from grader.bank.specs.validation import validate
from grader.errors import InputError, did_you_mean
from grader.files import yamltext
from grader.files.text import read_text
from grader.marking.marks import Rules
from grader.marking.reading.numerals import MARK_WORDS

FORMAT = 1
PICK_POINTS = 4.0

_NO_SUMMER_TIME = {
    "EST": "America/New_York",
    "MST": "America/Denver",
    "GMT": "Europe/London",
    **{f"Etc/GMT{hours:+d}": "the name of a city, Europe/Paris" for hours in range(-14, 13) if hours},
}
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)(?:[ T](\d\d?):(\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[-+]\d\d:\d\d)?)?")


def moment(text: str) -> datetime:
    """`2027-01-15 17:00`. A date alone means the end of that day."""
    try:
        if not (match := _MOMENT.fullmatch(text.strip())):
            raise ValueError
        if not match[2]:
            return datetime.combine(datetime.fromisoformat(match[1]), time(23, 59, 59))
        return datetime.fromisoformat(f"{match[1]}T{match[2]:0>2}:{match[3]}{(match[4] or '').replace('Z', '+00:00')}")
    except ValueError:
        raise ValueError(f'cannot read the time "{text[:40]}". Write it like 2027-01-15 or 2027-01-15 17:00.') from None


def _share(text: str) -> str:
    if amounts.share(text) > 1:
        raise ValueError("a share cannot be more than 100%.")
    return text


def time_zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        if not available_timezones():
            raise InputError("This machine has no list of time zones. Install one: pip install tzdata") from None
        raise InputError(f'no time zone "{name[:40]}". Write it like Europe/London or Asia/Kolkata.') from None


def own_zone() -> str:
    """The name of this machine's time zone, or of one with the same offset."""
    import tzlocal

    with suppress(Exception), warnings.catch_warnings():  # tzlocal raises whatever the system's settings lead to.
        warnings.simplefilter("ignore")
        name = tzlocal.reload_localzone().key
        if datetime.now(ZoneInfo(name)).utcoffset() == datetime.now().astimezone().utcoffset():
            return name
    hours, rest = divmod(datetime.now().astimezone().utcoffset() or timedelta(), timedelta(hours=1))
    return "" if rest else f"Etc/GMT{-hours:+d}"


def _zone(name: str) -> str:
    try:
        return name and time_zone(name).key
    except InputError as error:
        if not available_timezones():
            raise
        raise ValueError(str(error)) from None


def _paper(value: Any) -> Any:
    return {"a4": "A4", "us letter": "letter"}.get(value.lower(), value.lower()) if isinstance(value, str) else value


Share = Annotated[str, AfterValidator(_share)]
Level = Annotated[int, Field(ge=1, le=3)]
Tries = Annotated[int, Field(ge=1, le=100)]


class Entry(Model):
    """One problem, or several picked for each student from a topic."""

    id: str | None = None
    pick: int | None = Field(None, ge=1, le=50)
    topic: str | None = None
    difficulty: Annotated[
        list[Level],
        BeforeValidator(lambda v: [v] if isinstance(v, str) else v, json_schema_input_type=list[Level] | Level),
    ] = []
    points: Points | dict[Letter, Points] | None = None
    """For each problem, shared among its parts in the spec's proportions; or by part."""
    tolerance: Text | dict[Letter, Text] | None = None
    """A percentage for every numerical part; or a percentage or amount by part."""
    extra_credit: bool = False
    """Its points add to the score, and not to what is possible."""
    tries: Tries | dict[Letter, Tries] | None = None
    """On the class site, in place of the assignment's: for each of its parts, or by part."""

    @model_validator(mode="after")
    def _one_kind(self) -> "Entry":
        if bool(self.id) == bool(self.pick) or bool(self.pick) != bool(self.topic):
            raise ValueError("give a problem's `id`, or both `pick` and `topic`.")
        if self.pick and any(isinstance(field, dict) for field in (self.points, self.tolerance, self.tries)):
            raise ValueError("picked problems have different parts, so give one figure for all of them.")
        return self


class Marking(Model):
    decimal_mark: Annotated[
        Literal[".", ","] | None,
        BeforeValidator(
            lambda v: MARK_WORDS.get(v, v) if isinstance(v, str) else v,
            json_schema_input_type=Literal["point", "comma", ".", ","],
        ),
    ] = None
    """Settles `1,234`, which otherwise goes to review."""
    follow_through: Share = "50%"
    """Earned by an answer that is right given the student's own earlier wrong one."""
    missing_unit: Share = "0%"
    """Lost for leaving out the unit."""
    excess_figures: Share = "0%"
    """Lost for more than `most_figures` significant figures."""
    most_figures: int = Field(default=5, ge=3, le=15)
    select_all: Literal["all-or-nothing", "partial"] = "all-or-nothing"
    """With `partial`, a select-all part earns the share of right options chosen, less that of wrong ones."""
    arithmetic: bool = True
    """Whether an answer may be left as a sum to work out, such as 350 - 273."""

    @property
    def rules(self) -> Rules:
        shares = map(amounts.share, (self.follow_through, self.missing_unit, self.excess_figures))
        return Rules(
            self.decimal_mark,
            next(shares),
            next(shares),
            next(shares),
            self.most_figures,
            select_all_partial=self.select_all == "partial",
            arithmetic=self.arithmetic,
        )


class Late(Model):
    per_day: Share
    """Of the score, lost for each day or part of a day."""
    at_most: Share = "100%"
    grace_minutes: int = Field(0, ge=0, le=100_000)


class Site(Model):
    """The rules of the class site."""

    tries: Tries | None = None
    """For each part. By default there is no limit."""
    retry_cost: Share = "0%"
    """Of what a part earns, lost for each try after the first."""
    verdicts: Literal["released", "at-once", "after-due"] = "released"
    """When a student sees which answers are right. `released` waits for `grader release`."""
    marks: Literal["released", "at-once", "after-due"] = "released"
    solutions: Literal["released", "after-due"] = "released"
    late_days: int | None = Field(default=None, ge=0, le=1000)
    """For how long late answers are taken. By default, for as long as the late rule leaves them anything."""


class Assignment(Model):
    """A set of problems for a class."""

    format: int = Field(FORMAT, ge=1, le=FORMAT)
    title: Annotated[Text, Field(min_length=1, max_length=200), AfterValidator(lambda text: " ".join(text.split()))]
    course: Text = ""
    due: Annotated[str, AfterValidator(lambda text: text and moment(text) and text)] = ""
    """Such as 2027-01-15 17:00."""
    timezone: Annotated[str, AfterValidator(_zone)] = ""
    """Of the due time, such as Europe/London. By default, that of the machine that issues it."""
    instructions: str = ""
    paper: Annotated[Literal["A4", "letter"], BeforeValidator(_paper)] = "A4"
    medium: Literal["screen", "paper"] = "screen"
    """`paper` makes sheets for a pen and a scanner."""
    problems: list[Annotated[Entry, shorthand("id", Entry)]] = Field(min_length=1, max_length=400)
    marking: Marking = Marking()
    late: Late | None = None
    site: Site = Site()

    @model_validator(mode="after")
    def _late_needs_due(self) -> "Assignment":
        if self.late and not self.due:
            raise ValueError("a `late` rule needs a `due` time. Add one.")
        return self

    @model_validator(mode="after")
    def _site_closes(self) -> "Assignment":
        site = self.site
        if site.late_days and not self.late:
            raise ValueError("`late_days` needs a `late` rule. For no penalty, write `late: {per_day: 0%}`.")
        if "after-due" in (site.verdicts, site.marks, site.solutions):
            if not self.due:
                raise ValueError("`after-due` needs a `due` time. Add one.")
            if self.late_days is None:
                raise ValueError("`after-due` waits for late work, and this late rule never ends. Add `late_days`.")
        return self

    @property
    def late_days(self) -> int | None:
        """For how many days after the due time the class site takes answers; None for no end."""
        if self.late is None or self.site.late_days is not None:
            return self.site.late_days or 0
        per_day = amounts.share(self.late.per_day)
        return math.ceil(1 / per_day - 1e-9) - 1 if per_day and amounts.share(self.late.at_most) == 1 else None

    def tries(self, entry: int, letter: str) -> int | None:
        """How many a part has on the class site; None for no limit."""
        own = self.problems[entry].tries
        return (own.get(letter) if isinstance(own, dict) else own) or self.site.tries

    def cautions(self) -> list[str]:
        """What is allowed, but is likely not what its author meant."""
        said, site = [], self.site
        if meant := _NO_SUMMER_TIME.get(self.timezone):
            said.append(
                f"The time zone {self.timezone} has no summer time. If your clocks change, write {meant} or the like."
            )
        is_free = not (site.tries or amounts.share(site.retry_cost) or any(entry.tries for entry in self.problems))
        if is_free and "at-once" in (site.verdicts, site.marks):
            said.append("With verdicts at once and no `tries` or `retry_cost`, every choice can be found by guessing.")
        return said

    def as_issued(self, issued: "Assignment") -> "Assignment":
        """Format 1 cut text short at a `#`. Where that is all that differs, the issued text stands."""
        texts = {name: getattr(issued, name) for name in ("title", "course", "instructions")}
        cut = {name: text for name, text in texts.items() if getattr(self, name).startswith(f"{text} #".lstrip())}
        return self.model_copy(update=cut)

    def differences(self, other: "Assignment") -> list[str]:
        return [name for name in type(self).model_fields if getattr(self, name) != getattr(other, name)]


def ready_made() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled_files.ASSIGNMENTS.glob("*.yaml"))}


def read_assignment(path: Path) -> tuple[Assignment, yamltext.Document]:
    """From a file, or by the name of a ready-made one."""
    if not path.is_file() and not path.suffix:
        known = ready_made()
        if str(path) not in known:
            raise InputError(f"{path}: no such assignment.{did_you_mean(str(path), known)} `grader new` writes one.")
        path = known[str(path)]
    document = yamltext.parse(read_text(path), str(path))
    return validate(Assignment, document), document
