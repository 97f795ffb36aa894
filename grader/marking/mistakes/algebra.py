"""The slips that any formula invites: a term or factor left out, a sign or power lost, one quantity for another."""

import ast
from collections.abc import Iterator

from grader.bank.solving.expressions import dotted, expression
from grader.bank.solving.functions import CONSTANTS
from grader.marking.mistakes import trees
from grader.marking.mistakes.slip import CLASSIC, COMMON, OCCASIONAL, RARE, Edit, Site, formulas

_LEFT_OUT = "That leaves out {0} in finding {step}. {why}"
_FOR = "That takes {1} in place of {0} in finding {step}. {why}"
_ADDED_TO = {
    **dict.fromkeys(("height", "length"), ("height", "length", "thickness")),
    "diameter": ("diameter", "thickness", "gap"),
    "pressure": ("pressure", "pressure difference"),
}
_GROUPS = ("Re", "Pr", "Nu", "Bi", "Fo", "Ar", "He", "Ma", "NTU", "f", "k", "pi")
"""Pure numbers that nobody takes for an optional correction."""


def edits(site: Site) -> Iterator[Edit]:
    for node, parent in site.pieces:
        if trees.is_sum(node) and not trees.is_sum(parent):
            yield from _of_terms(site, node, parent)
        elif trees.is_product(node) and not trees.is_product(parent):
            yield from _of_factors(site, node, parent)
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            yield from _of_power(node)
        elif isinstance(node, ast.IfExp):
            say = "That works out {step} for the wrong case. Check which case holds here."
            yield Edit("first case", CLASSIC, {node: node.body}, say)
            yield Edit("second case", CLASSIC, {node: node.orelse}, say)
    yield from _mistaken_names(site)
    yield from _of_result(site)


def _of_terms(site: Site, node: ast.expr, parent: ast.expr | None) -> Iterator[Edit]:
    terms = trees.terms(node)
    in_power = isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Pow) and parent.right is node
    for index, (sign, term) in enumerate(terms):
        text, rest = ast.unparse(term), terms[:index] + terms[index + 1 :]
        is_bare = trees.number(term) is not None
        is_temperature = site.noun(term) == "temperature"
        weight = (
            RARE if in_power else COMMON if is_bare or is_temperature or (index == 0 and rest[0][0] < 0) else CLASSIC
        )
        # Beside a bare number, as in 1 + 3n, a term is part of a formula's algebra.
        stands_for_an_effect = all(trees.number(other) is None for _, other in rest) or bool(dotted(term))
        kept = rest[0][1] if len(rest) == 1 else trees.total(rest)
        if trees.number(term) == 1 and len(rest) == 1 and rest[0][0] < 0 and dotted(kept):
            say = "That takes {0} itself in finding {step}, where one minus it belongs. {why}"
            yield Edit(f"{ast.unparse(kept)} for its complement", CLASSIC, {node: kept}, say, (kept,))
        else:
            yield Edit(
                text, weight, {node: kept}, _LEFT_OUT, (term,), is_method=weight == CLASSIC and stands_for_an_effect
            )
        if index or len(terms) > 2:
            flipped = trees.total([*terms[:index], (-sign, term), *terms[index + 1 :]])
            verb = "subtracts {0}, which should be added," if sign > 0 else "adds {0}, which should be subtracted,"
            say = f"That {verb} in finding {{step}}. {{why}}"
            yield Edit(f"sign of {text}", RARE if is_bare or is_temperature else COMMON, {node: flipped}, say, (term,))
        elif sign > 0:
            say = "That has the subtraction the wrong way round in finding {step}. {why}"
            if terms[1][0] > 0:
                say = "That subtracts {0}, which should be added, in finding {step}. {why}"
            turned = ast.BinOp(terms[1][1], ast.Sub(), term)
            yield Edit(
                f"sign of {text}",
                RARE if is_temperature or is_bare else COMMON if terms[1][0] > 0 else RARE * 2,
                {node: turned},
                say,
                (term,),
            )
        if not (is_bare or is_temperature or in_power):
            for name, template in (("twice", "2 * x"), ("half", "x / 2")):
                say = f"That counts {name} {{0}} in finding {{step}}. {{why}}"
                yield Edit(f"{name} {text}", RARE, {term: trees.written(template, x=term)}, say, (term,))
        if len(terms) > 2 and sign > 0 and all(sign > 0 for sign, _ in terms) and not is_bare:
            say = "That counts only {0} in finding {step}. {why}"
            yield Edit(f"only {text}", COMMON, {node: term}, say, (term,))


def _of_factors(site: Site, node: ast.expr, parent: ast.expr | None) -> Iterator[Edit]:
    factors = trees.factors(node)
    for index, (power, factor) in enumerate(factors):
        text, rest = ast.unparse(factor), factors[:index] + factors[index + 1 :]
        name, size = dotted(factor), trees.number(factor)
        if size == 1:
            continue
        is_pure = all(site.quantity(used).is_pure for used in trees.names(factor)) and "qty" not in text
        is_correction = is_pure and name is not None and site.quantity(name).stem not in _GROUPS
        weight = CLASSIC if is_correction else COMMON if is_pure or name == "g" else RARE / 2
        yield Edit(
            text,
            weight,
            {node: trees.product(rest)},
            _LEFT_OUT,
            (factor,),
            is_method=is_correction and not isinstance(parent, ast.Call),
        )
        if size is None and name != "pi" and is_pure and (index or len(factors) > 2):
            verb = "divides by {0} instead of multiplying" if power > 0 else "multiplies by {0} instead of dividing"
            is_efficiency = site.noun(factor) == "efficiency"
            weight = CLASSIC if is_efficiency else COMMON if is_correction else RARE
            turned = {node: trees.product([*rest, (-power, factor)])}
            yield Edit(f"{text} upside down", weight, turned, f"That {verb} in finding {{step}}. {{why}}", (factor,))
    below = [factor for power, factor in factors if power < 0]
    kinds = {site.quantity(name).kind for name in trees.names(node)}
    if below and len(kinds) == 1 and parent is not None and trees.number(below[0]) is None:
        say = "That has a ratio upside down in finding {step}. {why}"
        yield Edit(f"{ast.unparse(node)} inverted", COMMON, {node: trees.written("1 / x", x=node)}, say)
    if len(factors) > 2 and len(below) == 1 and trees.number(below[0]) is None:
        yield from _ratio_within(site, node, factors)


def _ratio_within(site: Site, node: ast.expr, factors: list[trees.Signed]) -> Iterator[Edit]:
    """A scaling such as `L1 * d2 / d1`, left out or turned over as a whole."""
    under = next(factor for power, factor in factors if power < 0)
    for power, over in factors:
        if power > 0 and dotted(over) and site.noun(over) == site.noun(under):
            rest = [pair for pair in factors if pair[1] not in (over, under)]
            text = f"{ast.unparse(over)} / {ast.unparse(under)}"
            say = "That leaves out the ratio of {0} to {1} in finding {step}. {why}"
            yield Edit(text, COMMON, {node: trees.product(rest)}, say, (over, under))
            say = "That has the ratio of {0} to {1} upside down in finding {step}. {why}"
            yield Edit(f"{text} inverted", COMMON, {over: under, under: over}, say, (over, under))


def _of_power(node: ast.BinOp) -> Iterator[Edit]:
    text, size, base = ast.unparse(node), trees.number(node.right), node.left
    lost = {2.0: "does not square", 3.0: "does not cube"}.get(size or 0, "leaves out the power of")
    yield Edit(f"power of {text}", COMMON, {node: base}, f"That {lost} {{0}} in finding {{step}}. {{why}}", (base,))
    say = "That raises {0} to the wrong power in finding {step}. {why}"
    if size is None:
        others = [trees.written("1 / x", x=node.right), ast.Constant(2), ast.Constant(0.5)]
    else:
        others = [ast.Constant(other) for other in (size - 1, size + 1, size / 2) if size == int(size) and other > 1]
    for other in others:
        changes: dict[ast.expr, ast.expr] = {node: ast.BinOp(base, ast.Pow(), other)}
        yield Edit(f"{text} to the power {ast.unparse(other)}", RARE, changes, say, (base,))


def _mistaken_names(site: Site) -> Iterator[Edit]:
    """Another quantity of the same kind, in each place where a name stands and in all of them."""
    problem, exchanged = site.problem, set()
    for name, places in site.uses.items():
        if (name in CONSTANTS and name != "p_atm") or name == site.step.name:
            continue
        others = _alike(site, name)
        for other in others:
            mine, theirs = site.quantity(name), site.quantity(other)
            is_decoy = other in problem.shown and other not in problem.used
            weight = COMMON if is_decoy or (mine.stem == theirs.stem and len(others) <= 4) else RARE
            node = expression(other).tree
            about = (places[0], node)
            yield Edit(f"{other} for {name}", weight, dict.fromkeys(places, node), _FOR, about)
            if len(places) == 2 and mine.stem == theirs.stem:
                for index, place in enumerate(places, 1):
                    yield Edit(f"{other} for {name} ({index})", RARE, {place: node}, _FOR, about)
            if len(others) <= 4 and other in problem.shown and not mine.is_pure:
                yield from _combined(site, name, other)
            if other in site.uses and mine.stem == theirs.stem and (other, name) not in exchanged:
                exchanged.add((name, other))
                both = dict.fromkeys(places, node) | dict.fromkeys(site.uses[other], places[0])
                say = "That has {0} and {1} the wrong way round in finding {step}. {why}"
                yield Edit(" and ".join(sorted((name, other))) + " exchanged", RARE * 2, both, say, about)


def _combined(site: Site, name: str, other: str) -> Iterator[Edit]:
    """A level or length measured from the wrong place, and a mean where the value at one place belongs."""
    noun, about = site.quantity(name).noun, (site.uses[name][0], expression(other).tree)
    if other in site.uses and noun == "temperature":
        return
    if noun in _ADDED_TO and site.quantity(other).noun in _ADDED_TO[noun]:
        for word, sign, verb in (("plus", "+", "adds {1} to"), ("less", "-", "takes {1} off")):
            say = f"That {verb} {{0}} in finding {{step}}. {{why}}"
            yield Edit(f"{name} {word} {other}", RARE, site.everywhere(name, f"x {sign} {other}"), say, about)
    if site.quantity(name).stem == site.quantity(other).stem:
        say = "That takes the mean of {0} and {1} in finding {step}, where the first alone belongs. {why}"
        yield Edit(f"mean of {name} and {other}", RARE * 2, site.everywhere(name, f"(x + {other}) / 2"), say, about)


def _alike(site: Site, name: str) -> list[str]:
    """The printed givens, and the steps that are known by then, that a student could take for this one."""
    problem, mine = site.problem, site.quantity(name)
    order = list(problem.solver.steps)
    earlier = (step for step in order[: order.index(site.step.name)] if not problem.solver.steps[step].outcomes)
    known = [*(given for given in problem.given_names if given in problem.shown), *earlier]
    found = []
    for other in known + ["p_atm"] * (mine.noun == "pressure"):
        theirs = site.quantity(other)
        if mine.is_pure:
            are_given = {name, other} <= problem.shown and not {mine.stem, theirs.stem} & set(_GROUPS)
            looks_alike = theirs.stem == mine.stem or (are_given and problem.unit_of[name] == problem.unit_of[other])
        else:
            looks_alike = mine.noun == theirs.noun or "roughness" not in (mine.noun, theirs.noun)
        if other != name and theirs.kind == mine.kind and looks_alike:
            found.append(other)
    return found


def _of_result(site: Site) -> Iterator[Edit]:
    """Slips in a step's result as a whole."""
    if site.step.evaluate is None:
        return
    tree, own = formulas(site.step)[0], site.own
    name = site.step.name
    is_answer = any(part.step == name for part in site.problem.parts.values())
    if own.is_pure and own.stem not in _GROUPS:
        if trees.is_product(tree):
            yield Edit(
                "upside down", COMMON, {tree: trees.written("1 / x", x=tree)}, "That has {step} upside down. {why}"
            )
        if own.noun in ("efficiency", "share of the temperature change", "fraction") or is_answer:
            say = "That takes the remaining share, one minus {step}, in its place. {why}"
            weight = CLASSIC if own.stem.startswith("theta") else COMMON if own.noun == "efficiency" else RARE
            yield Edit("complement", weight, {tree: trees.written("1 - x", x=tree)}, say)
    if own.noun != "temperature":
        for word, template in (("twice", "2 * x"), ("half", "x / 2")):
            say = "That is out by a factor of two in finding {step}. {why}"
            yield Edit(word, OCCASIONAL, {tree: trees.written(template, x=tree)}, say)
    for other in _alike(site, name):
        if is_answer or site.quantity(other).stem == own.stem:
            node = expression(other).tree
            say = "That takes {0} for {step}. {why}"
            yield Edit(f"{other} for {name}", COMMON if is_answer else RARE * 2, {tree: node}, say, (node,))
