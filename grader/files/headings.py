"""What the headings of rosters and answer sheets mean."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import lru_cache

from grader.errors import InputError, did_you_mean

ROLES = ("id", "name", "first", "last", "email", "username", "participant", "time", "due", "group", "grade", "maximum")
"""What a user may name a column as."""

# Within a role, the earlier spelling wins where a table has several.
_SPELLINGS = {
    "id": "sisuserid orgdefinedid studentid studentnumber studentno studentnr studentnum studentidnumber idnumber "
    "matriculationnumber matricnumber matricno matrikelnummer matrikelnr matricula matricule rollnumber rollno "
    "registrationnumber registrationno regno enrollmentnumber enrolmentnumber enrollmentno candidatenumber "
    "universityid sisid sid idno id id2 userid uid 学号",
    "name": "name fullname studentname displayname yourname nombre nom 姓名",
    "first": "firstname givenname givennames forename first vorname prenom",
    "last": "lastname surname familyname last nachname",
    "email": "emailaddress email mail studentemail emailid emailadresse",
    "username": "username sisloginid loginid login netid user",
    "time": "timestamp completiontime submittedat submitted",
    "sheet": "sheet sheetcode sheetid",
    "assignment": "assignment",
    "practice": "practice",
    "checkcode": "checkcode",
    "format": "format",
    "label": "label part question problem item q",
    "answer": "answer youranswer value response result answers",
    "unit": "unit units",
}
_RANKS = {word: (role, rank) for role, words in _SPELLINGS.items() for rank, word in enumerate(words.split())}
_ASKS_FOR_ID = re.compile(r"(student|roll|registration|matric\w*|your)(id|number)")


@lru_cache(maxsize=1024)
def squash(text: str) -> str:
    """Letters and digits alone, without case or accents, for comparing headings and names."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text[:500]).casefold()))


def name_words(name: str) -> set[str]:
    return {squash(word) for word in re.split(r"[\s,-]+", name)} - {""}


def role_of(heading: str) -> str | None:
    word = squash(heading)
    return "id" if word == "student" else _RANKS.get(word, (None,))[0]


def check_roles(columns: Mapping[str, str]) -> None:
    for role in columns:
        if role not in ROLES:
            raise InputError(
                f'"{role}" is not a role that a column can have.{did_you_mean(role, ROLES)} Use: {", ".join(ROLES)}.'
            )


def find_roles(headings: Sequence[str], columns: Mapping[str, str]) -> dict[str, int]:
    """The position of each role among `headings`. Those that the user named come first."""
    words = [squash(heading) for heading in headings]
    found = {
        role: words.index(squash(name)) for role, name in columns.items() if squash(name) in words and squash(name)
    }
    named = set(found.values())
    ranked = []
    for place, word in enumerate(words):
        if word in _RANKS:
            ranked.append((*_RANKS[word], place))
        elif _ASKS_FOR_ID.search(word) and not word.startswith(("points", "feedback")) and not word[0].isdigit():
            ranked.append(("id", len(_RANKS), place))
    for role, _, place in sorted(ranked):
        if place not in named:
            found.setdefault(role, place)
    if "student" in words and words.index("student") not in named:
        found.setdefault("name" if "id" in found else "id", words.index("student"))
    return found
