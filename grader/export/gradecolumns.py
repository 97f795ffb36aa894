"""Which column of an export takes an assignment's scores, and what it is out of."""

import re
from dataclasses import dataclass

from grader.errors import InputError, quote
from grader.files.headings import squash
from grader.lms.exports import Export

_ITEMS = {
    "canvas": re.compile(r"(?P<title>.*) \(\d+\)", re.DOTALL),
    "blackboard": re.compile(r"(?P<title>.*?)(?: ?\[(?P<detail>[^\[\]]*)\])? ?\|\d+", re.DOTALL),
    "brightspace": re.compile(r"(?P<title>.*) Points Grade(?: <(?P<detail>[^<>]*)>)?", re.DOTALL),
    "moodle": re.compile(r"(?:[^:]*: )?(?P<title>.*) \((?P<detail>Real|Percentage|Letter)\)", re.DOTALL),
}
_CANVAS_TOTAL = re.compile(r"(Current|Final) (Score|Points|Grade)")


@dataclass(frozen=True)
class Column:
    heading: str
    place: int | None
    """None for a column that must be added."""
    maximum: float | None = None
    decimal_mark: str = "."
    others: bool = False
    """Whether the export holds other assignments' grades."""
    notes: tuple[str, ...] = ()


def read_number(text: str) -> float | None:
    """The first number in `text`. As in Canvas, its last point or comma is the decimal mark."""
    match = re.search(r"-?\d(?:[\d.,]{0,20}\d)?", text)
    return float(re.sub(r"[.,](?=.*[.,])", "", match[0]).replace(",", ".")) if match else None


def find_column(source: Export, system: str, title: str, named: str | None, possible: float) -> Column:
    if "participant" in source.roles:
        return _worksheet(source, named)
    headings = source.header.cells
    taken = {source.roles[role] for role in source.roles if role != "grade"}
    items = {place: item for place, cell in enumerate(headings) if (item := _ITEMS[system].fullmatch(cell[:500]))}
    wanted = named or title
    titles = {place: items[place]["title"] if place in items else cell for place, cell in enumerate(headings)}
    found = (
        [place for place, cell in enumerate(headings) if cell == wanted]
        or [place for place, name in titles.items() if name == wanted]
        or [place for place, name in titles.items() if _words(name) == _words(wanted)]
    )
    found = [place for place in found if place not in taken and not _is_derived(headings[place], system)]
    where = f"{source.table.name}, row {source.header.number}"
    if len(found) > 1:
        listed = " and ".join(f'"{headings[place]}"' for place in found)
        raise InputError(f"{where}: {listed} both fit {quote(wanted)}. Name the column by its whole heading.")
    if found:
        return _existing(source, system, found[0], items, where)
    listed = ", ".join(quote(item["title"]) for item in list(items.values())[:30]) or "none"
    # Blackboard would make a text column worth nothing, and a name that the user typed is likelier a slip than new.
    if system == "blackboard" or (named and items) or (system == "canvas" and _CANVAS_TOTAL.search(wanted)):
        raise InputError(
            f"{where}: no grade column can be used for {quote(wanted)} (there are: {listed}). Name one of those, or "
            f"create it in {system.title()} and export again."
        )
    advice = {
        "canvas": "Canvas will offer to make it a new assignment.",
        "brightspace": f"Have Brightspace create the item on import, out of {possible:g}.",
        "moodle": f"On import, map it to a grade item out of {possible:g}, and students by ID number or email.",
    }
    heading = f"{wanted} Points Grade" if system == "brightspace" else wanted
    note = f"No column is named {quote(wanted)} (there are: {listed}), so one was added. {advice[system]}"
    return Column(heading, None, others=bool(items) and system != "moodle", notes=(note,))


def _words(title: str) -> list[str]:
    """Unlike squashing, this keeps "Homework 1.2" apart from "Homework 12"."""
    return re.findall(r"\d+|[^\W\d_]+", title.casefold())


def _is_derived(heading: str, system: str) -> bool:
    if system == "canvas":
        return bool(_CANVAS_TOTAL.search(heading))
    return system == "moodle" and heading.endswith(("(Percentage)", "(Letter)"))


def _existing(source: Export, system: str, place: int, items: dict[int, re.Match[str]], where: str) -> Column:
    heading = source.header.cells[place]
    detail = (items[place].groupdict().get("detail") or "") if place in items else ""
    notes = []
    if system == "canvas":
        stated = next((row.at(place) for row in source.table.rows[:5] if squash(row.at(0)) == "pointspossible"), "")
    elif system == "brightspace":
        stated = detail.partition("MaxPoints:")[2]
    else:
        stated = detail if system == "blackboard" else ""
    if system == "blackboard" and (place not in items or re.search(r"\b(Text|Letter|Percentage|Complete)", detail)):
        raise InputError(f"{where}: {quote(heading)} does not take points. Set its display to Score and export again.")
    maximum = read_number(stated)
    if system == "moodle":
        notes.append(f"On import, map only {quote(heading)} to its grade item, and students by ID number or email.")
    if not maximum:
        notes.append("The export does not say what the column is out of, so scores were not scaled.")
    mark = "," if re.search(r"\d,\d\d?(?![\d.])", stated) else "."
    return Column(heading, place, maximum, mark, bool(items.keys() - {place}) and system != "moodle", tuple(notes))


def _worksheet(source: Export, named: str | None) -> Column:
    words = [squash(cell) for cell in source.header.cells]
    if squash(named or "Grade") not in words:
        raise InputError(
            f"{source.table.name}, row {source.header.number}: no column is headed {quote(named or 'Grade')}. "
            "Name the worksheet's grade column."
        )
    place = words.index(squash(named or "Grade"))
    if "scale" in words:
        raise InputError(
            f"{source.table.name}: is graded on a scale. Set the grade type to Point and download it again."
        )
    # In every language the maximum follows the grade.
    at = source.roles.get("maximum", words.index("maximumgrade") if "maximumgrade" in words else place + 1)
    stated = source.students[0].at(at) if source.students else ""
    maximum = read_number(stated) if re.fullmatch(r"[\d.,]+", stated) else None
    notes = () if maximum else ("The worksheet does not say what the grade is out of, so scores were not scaled.",)
    mark = "," if re.search(r",\d*$", stated) else "."
    return Column(source.header.cells[place], place, maximum, mark, notes=notes)
