"""A slip in a teacher's words. Nothing here prints the value of a step, so nothing gives an answer away."""

import ast
import math
import re
from functools import lru_cache

from grader.bank.solving.expressions import dotted, literal
from grader.bank.solving.solver import Step
from grader.bank.solving.variant import Variant
from grader.bank.specs.amounts import Amount
from grader.bank.specs.problem import Problem
from grader.bank.text import markup
from grader.marking.mistakes import trees
from grader.marking.mistakes.quantities import NOUNS, quantity
from grader.marking.mistakes.slip import Edit, Slip

_CONSTANTS = {
    "pi": "π",
    "g": "the acceleration of gravity",
    "R_gas": "the gas constant",
    "p_atm": "atmospheric pressure",
    "sigma_sb": "the Stefan–Boltzmann constant",
}
_SUBSCRIPTS = {
    "lm": "log-mean",
    "lam": "laminar",
    "mol": "molecular",
    "eq": "equivalent",
    "gen": "generalised",
    "max": "greatest",
    "min": "least",
    "mf": "minimum fluidising",
    "sph": "equal-volume",
    "ch": "choking",
    **{word: word for word in ("ideal", "mean", "new", "old", "hot", "cold", "first", "last", "total", "net", "wall")},
}
_SUBSCRIPTS_OF = {
    "temperature": {"in": "inlet", "out": "outlet"},
    "pressure": {"in": "inlet", "out": "outlet"},
    "heat transfer coefficient": {"r": "radiative", "c": "convective"},
}
_MEASURED = re.compile(
    rf"\b(?:{'|'.join(sorted({noun.split()[-1] for noun in NOUNS}))}|angle|bore|coefficient|cost|depth|drag|drop|duty|"
    r"emissivity|gain|head|index|lift|load|mean|percentage|rise|share|size|speed|sphericity|spread|surface|term|variance|"
    r"voidage|weight|width)s?\b"
)
_VAGUE = ("factor", "number", "ratio", "fraction", "quantity", "rate")
_PURE_NAMES = {
    "eps": ("voidage", "emissivity"),
    "phi": ("sphericity",),
    "alpha": ("absorptivity",),
    "n": ("flow index",),
}
_ASKED = re.compile(
    r"(?:Find|Estimate|Give|Calculate|Work out|What is|What are) (the [^,.?:;({]{3,60}?)(?:[,.?:;]| "
    r"(?:if|when|with|at|in|that|for|from|after|by|as)\b[^.?]{25})"
)
_OPENING = re.compile(
    r"The ((?:[\w'’-]+ ){0,3}?[\w'’-]+)( (?:of|at|in|for|on|across|along|through) (?:[\w'’-]+ "
    r"){0,3}[\w'’-]+(?=[,.]))?(?=[,.])"
)
_VERBS = re.compile(r"\b(?:is|are|was|has|have|must|can|gives?|same|rest|does|do|add|adds|follows?|\w+s the)\b")
_LONGEST_REASON = 170


def sentence(variant: Variant, slip: Slip, *, with_reason: bool = True) -> str:
    problem = variant.problem
    if slip.listed is not None:
        return variant.plain(problem.mistakes[slip.listed].spec.say)
    step, edit = _telling(variant, slip)
    about = [_piece(variant, node, step.name) for node in edit.about]
    found, why = step_words(problem, step.name), reason(problem, step.name) if with_reason else ""
    if (len({*about, found}) <= len(about) and "in place of" in edit.say) or (
        about == [found] and "{0} for" in edit.say
    ):
        noun = _noun(problem, dotted(edit.about[0]) or step.name)
        return f"That takes the wrong {noun} in finding {found}. {why}".strip()
    return edit.say.format(*about, step=found, why=why).strip()


def _telling(variant: Variant, slip: Slip) -> tuple[Step, Edit]:
    """Of the places where a slip is made, the first that moves an answer: a mere check may come before it."""
    problem, values = variant.problem, variant.values
    asked = [part.spec.answer for part in problem.parts.values() if part.kind == "number"]
    for step, edit in slip.edits[:-1]:
        run = problem.solver.rerun(values, {step.name: slip.replace[step.name]})
        if not all(isinstance(run.get(name), float) and math.isclose(run[name], values[name]) for name in asked):
            return step, edit
    return slip.edits[-1]


@lru_cache(maxsize=8192)
def step_words(problem: Problem, name: str) -> str:
    """What a step finds: in the words of the part that asks for it, or of its own reason, or else by its kind."""
    if finds := problem.spec.solver[name].finds:
        return _plain(finds)
    part = next((part for part in problem.parts.values() if part.step == name), None)
    asked = _ASKED.search(_plain(part.spec.ask)) if part else None
    if asked and _MEASURED.search(asked[1]):
        return asked[1]
    noun = _noun(problem, name)
    if opening := _opening(problem, name):
        return opening
    if part:
        return f"the answer to ({part.letter})" if noun in _VAGUE else f"the {noun} in ({part.letter})"
    known = _SUBSCRIPTS | _SUBSCRIPTS_OF.get(noun, {})
    if subscripts := [known[word] for word in name.split("_")[1:] if word in known]:
        return f"the {subscripts[0]} {noun}"
    is_unique = [_noun(problem, other) for other in problem.unit_of if other not in _CONSTANTS].count(noun) == 1
    return f"the {noun}" if is_unique and noun not in _VAGUE else f"an intermediate {noun}"


def _opening(problem: Problem, name: str) -> str:
    """The words with which a reason opens, where they only name what is found: `The mass flow.`"""
    found = _OPENING.match(_plain(problem.spec.solver[name].why))
    if not found or _VERBS.search(found[0]) or _tells(problem, found[0]):
        return ""
    return f"the {found[1]}{found[2] or ''}" if _MEASURED.fullmatch(found[1].split()[-1]) else ""


@lru_cache(maxsize=8192)
def reason(problem: Problem, name: str) -> str:
    """The first sentence of a step's reason, where it teaches something and gives nothing away."""
    first = re.split(r"(?<=[.?!])\s+(?=[A-Z])", " ".join(problem.spec.solver[name].why.split()))[0]
    if "{{" in first or _opening(problem, name) or not 30 <= len(first) <= _LONGEST_REASON:
        return ""
    text = _plain(first)
    has_formula_part = any(part.formula for part in problem.parts.values())
    is_unfit = re.search(
        r"[_^]|\b(?:next|above|below|that|this|same|likewise|again)\b(?! (?:is|of|a|the)\b)|^And\b", text
    )
    return "" if is_unfit or _tells(problem, text) or ("$" in first and has_formula_part) else text


def _tells(problem: Problem, text: str) -> bool:
    """Whether text holds the name of an option, and so might answer a choice."""
    options = {word for part in problem.parts.values() for name in part.spec.options for word in name.split("_")}
    return any(len(word) > 3 and word.casefold() in text.casefold() for word in options)


def _plain(text: str) -> str:
    return " ".join(markup.plain(markup.parse(re.sub(r"\{\{.*?\}\}", "(…)", text))).split())


def _noun(problem: Problem, name: str) -> str:
    found = quantity(name, problem.unit_of[name])
    if name in problem.powers:
        return "flow index"
    if found.is_pure and found.stem in _PURE_NAMES:
        text = problem.text.casefold()
        return next((noun for noun in _PURE_NAMES[found.stem] if noun in text), found.noun)
    return found.noun


def name_words(variant: Variant, name: str) -> str:
    problem = variant.problem
    if name in _CONSTANTS:
        return _CONSTANTS[name]
    if name in problem.solver.steps:
        return step_words(problem, name)
    datum, noun = variant.data[name], _noun(problem, name)
    if not isinstance(datum, Amount) or len(datum.numbers) > 1 or name not in problem.shown:
        return f"the {noun}"
    printed = datum.printed.replace("\u00a0", " ").replace("\u202f", " ")
    return f"the given {noun} of {printed}" if noun in _VAGUE else f"the {noun} of {printed}"


def _piece(variant: Variant, node: ast.expr, step: str) -> str:
    """A name, term or factor of a step's formula."""
    if name := dotted(node):
        return name_words(variant, name)
    if (size := trees.number(node)) is not None:
        return f"the {size:g}"
    if amount := literal(node):
        return f"the {amount.printed}"
    problem = variant.problem
    names = trees.names(node)
    own = [name for name in names if name not in _CONSTANTS]
    nouns = [_noun(problem, name) for name in own]
    called = [dotted(piece.func) or "" for piece, _ in trees.pieces(node) if isinstance(piece, ast.Call)]
    if known := _known_term(names, nouns, called):
        return known
    if not own:
        return "a numerical factor"
    if trees.is_sum(node) and len(own) == 2 and len(set(nouns)) == 1:
        joined = "difference between" if trees.terms(node)[1][0] < 0 else "sum of"
        first, second = (name_words(variant, name) for name in own)
        return f"the {joined} {first} and {second}" if first != second else f"the {joined} the two values of {first}"
    # The name that is found least in the rest of the formula tells this piece from the others.
    formula = re.findall(r"[\w.]+", problem.spec.solver[step].formula or problem.spec.solver[step].solve or "")
    telling = min(own, key=lambda name: (formula.count(name), _noun(problem, name) in _VAGUE))
    return f"the {'bracket' if trees.is_sum(node) else 'term'} with {name_words(variant, telling)}"


def _known_term(names: list[str], nouns: list[str], called: list[str]) -> str:
    kinds = set(nouns) - {"density"}
    if "friction factor" in kinds and "velocity" in kinds:
        return "the friction loss"
    if kinds == {"velocity"} and nouns.count("velocity") == 1 and not called:
        return "the head that gives the kinetic energy" if "g" in names else "the kinetic energy"
    if "g" in names and kinds and kinds <= {"height", "length"} and len(nouns) - nouns.count("density") <= 2:
        return "" if nouns.count("density") > 1 else "the effect of height"
    if "sigma_sb" in names or "radiation.coefficient" in called:
        return "the radiation"
    if called == ["ln"] and kinds <= {"pressure", "pressure difference"} and kinds:
        return "the logarithm of the pressure ratio"
    by_call = {
        "vacuum.laminar_pipe": "the laminar conductance",
        "vacuum.molecular_pipe": "the molecular conductance of the pipe",
        "vacuum.molecular_orifice": "the conductance of the opening",
    }
    return by_call.get(called[0], "") if len(called) == 1 else ""
