"""Which of the options A, B, C... an answer names, by letter or in words."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import dropwhile
from string import ascii_uppercase

from grader.marking.reading.characters import folded, plain
from grader.marking.reading.errors import AnswerError, quoted

_WORD = re.compile(r"(?:(?<![\w)])-)?\d+(?:\.\d+)?|[^\W\d_]+(?:'[a-z]+)?|[^\w\s.,;:()\[\]{}\"'!-]")
_ARROW = re.compile(r"[-=]+>|[→⇒⟶➔]")
_AFFIRMED = re.compile(r"^I (?:think|choose) |(?<=\b[A-L]) (?:is|are) (?:correct|right|true)\.?$")
# Words for the places in a list that agree with the order in which it is typed, and other ways to say "and".
_LINKS = re.compile(r"^first,? |(?<=^\w) first\b|(?<=.)\b(?:finally|lastly|as well as|also)\b", re.I)
_ALL = re.compile(r"all(?: of (?:them|these|the above)| options| are (?:true|correct))?\.?", re.I)
_RULED_OUT = re.compile(r"(?:,? but|,|,? and| \() ?not (.+)", re.I)
_ASIDE = re.compile(r"[,;.] | - | \(")
_CONDITION = re.compile(r"\w+ ?[=<>≈≤≥] ?-?\d")
_SECOND_THOUGHTS = re.compile(
    r"\?|\b(?:or|either|maybe|but|unless|if|however|(?:al)?though|wait|actually|except|then|changed?)\b", re.I
)
_TAKEN_BACK = re.compile(
    r"[,;.] (?:no|or|wait|sorry|actually|I mean)(?:,| wait| maybe| perhaps)|\bor (?-i:[A-L])\b", re.I
)
_NEGATION = re.compile(r"\b(?:no|not|never|cannot)\b|n't", re.I)
_SAME_WORDS = {"upwards": "up", "upward": "up", "downwards": "down", "downward": "down"}
_INITIALS = {"y": "yes", "n": "no"}
_REASON = re.compile(r"\b(?:because|since|as(?! well)(?<!well as)|due to)\b", re.I)
# Words that are spelt with a hyphen, a space or neither. A prefix never stands alone; the head of a compound may.
_PREFIXES = ("pseudo", "non", "semi", "anti", "visco", "thermo", "co", "sub", "super")
_HEADS = ("counter", "cross", "parallel", "shear", "up", "down")
_PREFIX = re.compile(rf"\b({'|'.join(_PREFIXES)})[- ](?=[a-z]{{4}})")
_COMPOUND = re.compile(rf"\b({'|'.join(_HEADS)})(?=current|flow|thinning|thickening|stream)")
_SEPARATORS = frozenset(("and", "&", "+", ">", "<", "then", "followed", "by", "both", "only", "*"))
_FILLERS = {
    "a",
    "an",
    "the",
    "option",
    "options",
    "choice",
    "answer",
    "ans",
    "letter",
    "is",
    "are",
    "it",
    "it's",
    "flow",
    "flows",
}
_HEDGES = frozenset(("or", "/", "?", "either", "maybe", "not"))


@dataclass(frozen=True)
class _Word:
    text: str
    is_marked: bool
    """Whether punctuation follows it, as it does a letter but not the article "A"."""


@dataclass(frozen=True)
class _Mention:
    fits: frozenset[int]
    is_letter: bool


def read_options(text: str, options: Sequence[str], *, several: bool = False) -> tuple[int, ...]:
    """The indexes of the options named, in the order typed. Raises `AnswerError`.

    Where `several` may be named, words that follow the first could name another, so fewer are set aside.
    """
    text = plain(text)
    try:
        return _named(text, options, several)
    except AnswerError:
        for shorter in _plainer(text, options, several):
            with suppress(AnswerError):
                return _named(shorter, options, several)
        raise


def _plainer(text: str, options: Sequence[str], several: bool) -> Iterator[str]:
    """What an answer comes to without the words that cannot change it."""
    if several and _ALL.fullmatch(text):
        yield ", ".join(ascii_uppercase[: len(options)])
    if text.lower() in _INITIALS:
        yield _INITIALS[text.lower()]
    typed = [word.text for word in _words(text) if word.text not in _FILLERS]
    gists = [[word for word in _option_words(option) if word not in _FILLERS] for option in options]
    alike = [at for at, gist in enumerate(gists) if typed in (gist, [*dropwhile(("yes", "no").__contains__, gist)])]
    if len(typed) > 1 and len(alike) == 1 and not re.search(r"\b[Aa]\b", text):
        yield ascii_uppercase[alike[0]]
    if _LINKS.search(text):
        yield _LINKS.sub(", ", text)
    with suppress(AnswerError):
        if ruled_out := _RULED_OUT.search(text):
            head = text[: ruled_out.start()]
            if not {*_named(head, options, several)} & {
                *_named(ruled_out[1].replace(" or ", ", "), options, several=True)
            }:
                yield head
    with suppress(AnswerError):
        if not several and (aside := _ASIDE.search(text)):
            head = text[: aside.start()]
            if _bears_out(text[aside.end() :], head, _named(head, options, several)[0], options):
                yield head


def _bears_out(aside: str, head: str, chosen: int, options: Sequence[str]) -> bool:
    """Whether a remark leaves a choice standing. After a bare letter, prose might be another option in other words."""
    if _SECOND_THOUGHTS.search(aside) or (_NEGATION.search(aside) and head.lower() != "no"):
        return False
    has_condition = _CONDITION.search(aside) is not None
    is_prose = len(head.strip("()")) > 1 and len(_words(aside)) > 2 and not re.search(r"(?i)option|answer|choice", head)
    return (has_condition or is_prose) and not _points_elsewhere(aside, (chosen,), options)


def _points_elsewhere(aside: str, chosen: Sequence[int], options: Sequence[str]) -> bool:
    """Whether it holds the letter of another option, or a word that only other options have."""
    own = {word for index in chosen for word in _option_words(options[index])}
    theirs = {word for option in options for word in _option_words(option) if _is_telling(word)} - own
    letters = {letter for index, letter in enumerate(ascii_uppercase[: len(options)]) if index not in chosen}
    typed = {letter.upper() for letter in re.findall(r"\b(?:[A-Zb-z]\b|a\b(?! [a-z]{2}))(?! ?[=<>≈/])", aside)}
    return bool(letters & typed or theirs & {word.text for word in _words(aside)})


def _named(text: str, options: Sequence[str], several: bool) -> tuple[int, ...]:
    text = _AFFIRMED.sub("", text)
    if re.match(r"1[.)] ?[A-Za-z]\b", text):
        places = re.findall(r"(\d+)[.)] ?[A-Za-z]\b", text)
        text = re.sub(r"\d+[.)] ?", ", ", text) if places == [str(n + 1) for n in range(len(places))] else text
    texts = tuple(_option_words(option) for option in options)
    words = _words(text)
    letters = ascii_uppercase[: len(options)]
    advice = f"Give the letter of your choice: {', '.join(letters)}."
    ambiguous = AnswerError("ambiguous", f"{quoted(text)} can be read in more than one way. {advice}")

    mentions = _mentions(words, texts)
    reason = _REASON.search(text) if mentions is None else None
    if reason:
        mentions = _mentions(_words(text[: reason.start()]), texts)
    named = _paired(mentions) if mentions else None
    if reason and named:
        why = text[reason.end() :]
        if _TAKEN_BACK.search(why) or (several and _points_elsewhere(why, named, options)):
            named = None

    same = [index for index, option in enumerate(texts) if option and option == tuple(word.text for word in words)]
    if len(words) > 1 and words[0] == _Word("a", is_marked=True):
        same = [index for index in same if _words(folded(options[index]))[0].is_marked]
    if len(same) > 1:
        same = [index for index in same if folded(options[index]) == text] or same
    if len(same) == 1:
        # The text of an option may itself be a letter, or "A and B".
        if mentions and all(mention.is_letter for mention in mentions) and named != (same[0],):
            raise ambiguous
        return (same[0],)

    if mentions is None:
        begins_with_choice = any(_mentions(words[:end], texts) for end in range(1, min(len(words), 8)))
        if begins_with_choice or ("or" in (word.text for word in words[1:-1])):
            raise ambiguous
    if not mentions:
        raise AnswerError("unreadable", f"{quoted(text)} is not one of the options. {advice}")
    is_range = re.fullmatch(r"[A-Za-z] ?- ?[A-Za-z]\.?", text) and named and named[-1] - named[0] > 1
    is_zigzag = all(mention.is_letter for mention in mentions) and "<" in text and ">" in text
    if named is None or is_range or is_zigzag:
        raise ambiguous
    return named


def _words(text: str) -> list[_Word]:
    text = _COMPOUND.sub(r"\1 ", _PREFIX.sub(r"\1", _ARROW.sub(", ", text.lower())))
    return [
        _Word(_SAME_WORDS.get(word[0], word[0]), bool(re.match(r" ?[.,;:)\]-]", text[word.end() :])))
        for word in _WORD.finditer(text)
    ]


@lru_cache(maxsize=4096)
def _option_words(option: str) -> tuple[str, ...]:
    return tuple(word.text for word in _words(folded(option)))


def _mentions(words: list[_Word], texts: tuple[tuple[str, ...], ...]) -> list[_Mention] | None:
    """The letters and option texts in an answer; None if it holds anything else that could matter."""
    mentions: list[_Mention] = []
    at = 0
    while at < len(words):
        word = words[at].text
        length, fits = _text_at(words[at:], texts)
        letters = [ord(letter) - ord("a") for letter in word]
        are_letters = all(0 <= index < min(len(texts), 26) for index in letters) and len(set(word)) == len(word)
        beside = texts[min(mentions[-1].fits)] if mentions and len(mentions[-1].fits) == 1 else ()
        if length:
            mentions.append(_Mention(fits, is_letter=False))
        elif are_letters and not (len(word) > 1 and word in beside):
            mentions += [_Mention(frozenset([index]), is_letter=True) for index in letters]
        elif word in _HEDGES or not (word in _SEPARATORS or word in _FILLERS or word in beside):
            return None
        at += length or 1
    return mentions


def _text_at(words: list[_Word], texts: tuple[tuple[str, ...], ...]) -> tuple[int, frozenset[int]]:
    """The most words that begin an option's text, and the options that they begin."""
    if words[0].text == "a" and words[0].is_marked:
        return 0, frozenset()
    found: dict[tuple[int, bool], set[int]] = {}
    for index, text in enumerate(texts):
        for wording in (text, tuple(dropwhile(_FILLERS.__contains__, text))):
            length = 0
            while length < min(len(words), len(wording)) and words[length].text == wording[length]:
                length += 1
            if any(_is_telling(word) for word in wording[:length]):
                found.setdefault((length, length == len(wording)), set()).add(index)
    best = max(found, default=(0, False))
    return best[0], frozenset(found.get(best, ()))


def _is_telling(word: str) -> bool:
    return not (word in _FILLERS or word in _SEPARATORS or (len(word) == 1 and "a" <= word <= "z"))


def _paired(mentions: list[_Mention]) -> tuple[int, ...] | None:
    """One index a choice. Where letters and texts are mixed, each letter must agree with the text beside it."""
    choices = [mention.fits for mention in mentions]
    if len({mention.is_letter for mention in mentions}) > 1:
        firsts, seconds = mentions[::2], mentions[1::2]
        if len(firsts) != len(seconds) or any(a.is_letter == b.is_letter for a, b in zip(firsts, seconds, strict=True)):
            return None
        choices = [first.fits & second.fits for first, second in zip(firsts, seconds, strict=True)]
    if any(len(choice) != 1 for choice in choices) or len(set(choices)) != len(choices):
        return None
    return tuple(min(choice) for choice in choices)
