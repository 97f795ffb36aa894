"""The practice conversation in a terminal."""

import random
from collections.abc import Sequence
from contextlib import suppress

from grader import units
from grader.bank.specs.catalogue import Bank, Entry
from grader.bank.text import tex_conversion
from grader.cli.output import print_table, say
from grader.cli.terminal.problem_text import print_part, print_solution, print_statement
from grader.practice import progress
from grader.practice.exercise import SEEDS, Exercise

_COMMANDS = "hint, slip (find mine), skip (this part), solution, again (new numbers), next (problem), quit"
_MOVES = ("again", "next", "quit")


def practise(bank: Bank, entries: Sequence[Entry], seed: int | None) -> None:
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() its arrow keys and history)
    chance = random.Random(seed)
    passed: list[str] = []
    say(f"Type an answer with or without its unit, or one of: {_COMMANDS}.")
    move = "next"
    try:
        while move != "quit":
            record = progress.load()
            if move == "next":
                passed.append(record.next_problem(entries, passed, chance))
            exercise = Exercise(bank.problem(passed[-1]), chance.randrange(SEEDS) if seed is None else seed)
            seed = None
            again = "You missed this one before. " if move == "next" and passed[-1] in record.missed else ""
            say(f"\n{again}Variant {exercise.seed}")
            move = _work(exercise)
    except (KeyboardInterrupt, EOFError):
        say()
    print_progress()


def print_progress() -> None:
    record = progress.load()
    if not record.tries:
        say("Nothing practised yet. Start with: grader practice --topic pipe-flow")
        return
    say()
    rows = ([s.topic, s.tries, f"{s.share:.0%}", s.word] for s in record.standings())
    print_table(["Topic", "Tries", "Right first time, lately", "Standing"], rows)
    if record.missed:
        say(f"To come back to: {', '.join(record.missed)}")
    say(f"Your progress is kept in {progress.path()}")


def _ask(prompt: str) -> tuple[str, str]:
    """What was typed, and the same as a command."""
    typed = input(prompt).strip()
    word = typed.lower()
    return typed, {"new": "again", "q": "quit", "exit": "quit", "?": "help", "find my slip": "slip"}.get(word, word)


def _work(exercise: Exercise) -> str:
    """Go through the parts; returns the move to make next."""
    print_statement(exercise.variant)
    for part in exercise.variant.problem.parts.values():
        print_part(exercise.variant, part)
        outcome = _part(exercise, part.letter)
        if outcome in _MOVES:
            return outcome
        if outcome == "solution":
            print_solution(exercise.variant)
            break
    while True:
        _, word = _ask("\nPress Enter for the next problem, or type solution, again or quit > ")
        if word in ("", *_MOVES):
            return word or "next"
        if word == "solution":
            print_solution(exercise.variant)


def _part(exercise: Exercise, letter: str) -> str:
    while True:
        typed, word = _ask(f"{letter} > ")
        if word in _MOVES:
            return word
        if word in ("skip", "solution"):
            exercise.give_up(letter)
            _save(exercise)
            return word
        if word == "hint":
            hint = exercise.hint(letter)
            say(f"Hint: {hint}" if hint else "No more hints for this part. Type slip or solution.", 2)
        elif word == "slip":
            if move := _find_slip(exercise, letter):
                return move
        elif word in ("", "help"):
            say(f"Type your answer, or one of: {_COMMANDS}.", 2)
        else:
            mark = exercise.answer(letter, typed)
            _save(exercise)
            say(f"Read as {mark.read_as}. {mark.sentence}" if mark.read_as else mark.sentence, 2)
            if mark.verdict in ("correct", "follow-through"):
                return mark.verdict
            if mark.verdict == "wrong" and not mark.feedback and exercise.waypoints(letter):
                say("Type slip to check the values that you found on the way.", 2)


def _find_slip(exercise: Exercise, letter: str) -> str | None:
    """Ask for each value on the way; returns a move, if one is typed instead."""
    if exercise.variant.problem.parts[letter].formula:
        say("A formula has no values on the way. Type hint or solution.", 2)
        return None
    offered: dict[str, str] = {}
    if points := exercise.waypoints(letter):
        say("Type each value that you found on the way. Press Enter to pass one, or type done.", 2)
    while points:
        point = points[0]
        say(f"{point.words[0].upper()}{point.words[1:]}. {point.reason}".strip(), 2)
        unit = f" ({units.pretty(point.unit)})" if point.unit else ""
        typed, word = _ask(f"    {tex_conversion.plain(point.symbol)}{unit} = ")
        if word in _MOVES:
            return word
        if word == "done":
            break
        if fault := exercise.find_slip(letter, {point.step: typed}).unread.get(point.step):
            say(fault, 4)
        else:
            offered[points.pop(0).step] = typed
    say(exercise.find_slip(letter, offered).text, 2)
    return None


def _save(exercise: Exercise) -> None:
    if outcome := exercise.outcome:
        progress.record(outcome)
