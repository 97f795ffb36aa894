"""A spec made ready to run: every expression compiled, and every name checked."""

import keyword
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property

from grader import units
from grader.bank.solving.expressions import Expression, expression
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.solver import Replacement, Solver, Step, compile_step, quantity_or_expression
from grader.bank.specs import amounts, shapes, spec
from grader.bank.specs.givens import Given, compile_given
from grader.bank.specs.parts import Mistake, Part, compile_part, difference
from grader.bank.specs.validation import validate
from grader.bank.text import markup, tex_conversion
from grader.errors import InputError, did_you_mean
from grader.files import yamltext
from grader.physics.relation import Relation

_ONE_LINE = ("ask", "options")


class Problem:
    """One parameterised problem. Raises InputError, naming the line, where the spec does not hold together."""

    def __init__(self, text: str, name: str) -> None:
        self.text = text
        self.document = yamltext.parse(text, name)
        self.spec = validate(spec.Spec, self.document)
        self.id, self.title = self.spec.id, self.spec.title
        self._faults: list[str] = []
        properties = {
            f"{name}.{key}"
            for name, given in self.spec.given.items()
            for option in (given.choose or {}).values()
            for key in option
        }
        self.givens = dict(self._givens(properties))
        self.given_names = [name for given in self.givens.values() for name in given.names]
        # A given that is at fault is still known, so that its uses are not reported as well.
        at_fault = {name for name in (*self.spec.given, *properties) if name.partition(".")[0] not in self.givens}
        self._inputs = {*CONSTANTS, *self.given_names, *at_fault}
        self._names = {*self._inputs, *self.spec.solver}
        steps = dict(self._steps())
        requirements = [self._expression(text, "require", index) for index, text in enumerate(self.spec.require)]
        with self._checking("solver"):
            self.solver = Solver(list(steps.values()), filter(None, requirements))
        self.spreads = dict(self._spreads(steps))
        self.parts = dict(self._parts(steps))
        self.mistakes = tuple(self._mistakes())
        self.figure_size = (0, 0)
        self.shapes = tuple(self._shapes())
        self._check_texts()
        if self._faults:
            raise InputError("\n".join(self._faults))

    def __repr__(self) -> str:
        return f"<Problem {self.id}: {self.title}>"

    def symbol(self, name: str) -> str:
        """The TeX for a constant, given or step."""
        if name in CONSTANTS:
            return CONSTANTS[name].symbol
        written = self.spec.solver.get(name) or self.spec.given.get(name)
        return (written and written.symbol) or tex_conversion.symbol_for(name)

    def hints(self, letter: str) -> tuple[str, ...]:
        """The hints for a part: its own, then those of the whole problem."""
        return (*self.spec.parts[letter].hints, *self.spec.hints)

    @cached_property
    def unit_of(self) -> dict[str, str]:
        """The unit of each constant, given and step. Words have none."""
        found = {name: constant.unit for name, constant in CONSTANTS.items()}
        for name, given in self.givens.items():
            found[name] = given.unit
            if given.spec.choose:
                data = given.expand(str(given.spec.value))
                found |= {key: "" if isinstance(datum, str) else datum.unit for key, datum in data.items()}
        return found | {name: step.unit for name, step in self.spec.solver.items()}

    @cached_property
    def shown(self) -> frozenset[str]:
        """The givens that are printed on the sheet."""
        asks = (text for part in self.spec.parts.values() for text in (part.ask, *part.options.values()))
        written = (name for text in (self.spec.statement, *asks) for name in markup.spans(markup.parse(text), "name"))
        drawn = (span.text for shape in self.shapes for span in shape.label if span.kind == "name")
        return frozenset((*written, *drawn))

    @cached_property
    def relations(self) -> dict[str, Relation]:
        """The library relations that the steps call."""
        expressions = (part for step in self.solver.steps.values() for part in step.expressions)
        return {relation.name: relation for part in expressions for relation in part.relations}

    @cached_property
    def powers(self) -> frozenset[str]:
        """The names that units use as powers."""
        written = [*(given.unit for given in self.givens.values()), *(step.unit for step in self.spec.solver.values())]
        return frozenset(name for unit in written for name in units.named_powers(unit))

    @cached_property
    def used(self) -> frozenset[str]:
        """Every name that a step or an answer uses."""
        formulas = (part.formula.names - set(part.spec.symbols) for part in self.parts.values() if part.formula)
        return frozenset().union(*(step.names for step in self.solver.steps.values()), *formulas)

    def texts(self) -> Iterator[tuple[yamltext.Place, str, bool]]:
        """Each piece of marked-up text: its place, itself, and whether it is seen before the answer."""
        yield ("statement",), self.spec.statement, True
        for letter, part in self.spec.parts.items():
            yield ("parts", letter, "ask"), part.ask, True
            yield ("parts", letter, "why"), part.why, False
            yield from ((("parts", letter, "options", key), text, True) for key, text in part.options.items())
            yield from ((("parts", letter, "hints", index), hint, True) for index, hint in enumerate(part.hints))
        yield from ((("hints", index), hint, True) for index, hint in enumerate(self.spec.hints))
        yield from ((("symbols", name), symbol.means, True) for name, symbol in self.spec.symbols.items())
        yield from ((("mistakes", index), mistake.say, True) for index, mistake in enumerate(self.spec.mistakes))
        yield from (
            (("solver", name, "finds"), step.finds, True) for name, step in self.spec.solver.items() if step.finds
        )
        yield from ((("solver", name, "why"), step.why, False) for name, step in self.spec.solver.items())

    @contextmanager
    def _checking(self, *place: str | int) -> Iterator[None]:
        """Note a ValueError with its place and go on, so that one run reports every fault."""
        try:
            yield
        except ValueError as error:
            self._faults.append(f"{self.document.where(place)}: {error}")

    def _expression(self, text: str, *place: str | int) -> Expression | None:
        with self._checking(*place):
            compiled = expression(text)
            _check_names(compiled.names, self._names)
            return compiled
        return None

    def _givens(self, properties: Collection[str]) -> Iterator[tuple[str, Given]]:
        known = set(CONSTANTS)
        for name, written in self.spec.given.items():
            own = [name, *(each for each in properties if each.startswith(f"{name}."))]
            with self._checking("given", name):
                _check_free(name, known)
                given = compile_given(name, written)
                _check_names(given.formula.names if given.formula else (), known)
                _check_names(units.named_powers(given.unit), [*self.spec.given, *self.spec.solver])
                for text in [written.label, *(text for o in (written.choose or {}).values() for text in o.values())]:
                    if any(span.kind == "name" for span in markup.line(text)):
                        raise ValueError("a label or an option cannot hold {{ names }}. Use properties.")
                own = given.names
                yield name, given
            known.update(own)

    def _steps(self) -> Iterator[tuple[str, Step]]:
        known = set(self._inputs)
        for name, written in self.spec.solver.items():
            with self._checking("solver", name):
                _check_free(name, known)
                step = compile_step(name, written)
                units.sized(written.unit)
                sides = step.expressions[:2] if step.evaluate is None else ()
                ahead = {used for side in sides for used in side.names} & set(self.spec.solver)
                bounds = {used for part in step.expressions[len(sides) :] for used in part.names}
                _check_names({*units.named_powers(written.unit), *step.names - ahead, *bounds}, known)
                yield name, step
            known.add(name)

    def _spreads(self, steps: Collection[str]) -> Iterator[tuple[str, tuple[Replacement, Replacement]]]:
        for name, written in self.spec.solver.items():
            if written.spread and name in steps:
                with self._checking("solver", name, "spread"):
                    relative = written.spread.strip().endswith("%")
                    if relative and units.sized(written.unit).is_temperature:
                        raise ValueError("the spread of a temperature is an amount, such as 2 K.")
                    share = amounts.share(written.spread) if relative else 0.0
                    amount = 0.0 if relative else difference(written.spread, written.unit)
                    yield name, (_shifted(name, -share, -amount), _shifted(name, share, amount))

    def _parts(self, steps: Mapping[str, Step]) -> Iterator[tuple[str, Part]]:
        for name, symbol in self.spec.symbols.items():
            with self._checking("symbols", name):
                amounts.interval(symbol.range)
                units.sized(symbol.unit)
        formulas: list[str] = []
        for letter, written in self.spec.parts.items():
            if written.kind != "expression" and written.answer in self.spec.solver.keys() - steps.keys():
                continue
            with self._checking("parts", letter):
                part = compile_part(letter, written, steps, self.spec.symbols)
                if part.formula:
                    _check_names(part.formula.names, {"pi", *written.symbols, *self._names - set(CONSTANTS)})
                if written.follows and not (part.formula and set(written.follows) <= set(formulas)):
                    raise ValueError("`follows` belongs to an expression part, and names earlier expression parts.")
                if part.band and part.band.span:
                    _check_names(part.band.span.names, self._names)
                yield letter, part
            formulas += [letter] if written.kind == "expression" else []

    def _mistakes(self) -> Iterator[Mistake]:
        for index, written in enumerate(self.spec.mistakes):
            when = self._expression(written.when, "mistakes", index, "when") if written.when else None
            with self._checking("mistakes", index):
                if bool(written.replace) == bool(written.gives) or bool(written.gives) != bool(written.part):
                    raise ValueError("a mistake needs either `with`, or both `part` and `gives`.")
                if written.part and written.gives:
                    _check_names([written.part], self.spec.parts)
                    part = self.spec.parts[written.part]
                    if part.kind == "expression":
                        _check_names(expression(written.gives).names, {*part.symbols, *self._names})
                    elif part.kind != "choice" or written.gives not in part.options:
                        raise ValueError("`gives` is a wrong expression, or the name of an option of a choice.")
                yield Mistake(written, self._replacements(written.replace), when)

    def _replacements(self, written: Mapping[str, str]) -> dict[str, Replacement]:
        _check_names(written, self._names)
        order = list(self.spec.solver)
        replace = {}
        for name, text in written.items():
            formula = quantity_or_expression(text)
            earlier = order[: order.index(name) + 1] if name in order else []
            _check_names(formula.names, {*self._inputs, *earlier})
            replace[name] = Replacement(formula.evaluate, name in formula.names)
        return replace

    def _shapes(self) -> Iterator[shapes.Shape]:
        if figure := self.spec.figure:
            with self._checking("figure"):
                self.figure_size = shapes.figure_size(figure.size, figure.image, figure.draw)
            for index, text in enumerate(figure.draw if any(self.figure_size) else ()):
                with self._checking("figure", "draw", index):
                    shape = shapes.shape(text, self.figure_size)
                    labelled = [span.text for span in shape.label if span.kind == "name"]
                    _check_names(labelled, self._inputs - CONSTANTS.keys())
                    yield shape

    def _check_texts(self) -> None:
        for place, text, public in self.texts():
            with self._checking(*place):
                parsed = markup.parse(text)
                if place[0] == "parts" and place[2] in _ONE_LINE and [block.kind for block in parsed] != ["paragraph"]:
                    raise ValueError("an ask or an option is one paragraph. Put lists and tables in the statement.")
                for tex in markup.spans(parsed, "maths"):
                    tex_conversion.mathml(tex)
                names = markup.spans(parsed, "name")
                if public and (leaked := set(names) & set(self.spec.solver)):
                    raise ValueError(f"{min(leaked)} is a step, which students must not see. Make it a derived given.")
                _check_names(names, self._names)
        for name in self.spec.published:
            with self._checking("published", name):
                _check_names([name], self.spec.solver)


def _shifted(name: str, share: float, amount: float) -> Replacement:
    return Replacement(lambda values: values[name] * (1 + share) + amount, True)


def _check_names(names: Iterable[str], known: Collection[str]) -> None:
    unknown = [name for name in sorted(set(names)) if name not in known]
    if unknown:
        said = (f'"{name}" is not known here.{did_you_mean(name, sorted(known))}' for name in unknown)
        raise ValueError(f"{' '.join(said)} Define {'it' if len(unknown) == 1 else 'them'} above.")


def _check_free(name: str, taken: Collection[str]) -> None:
    if name in taken or keyword.iskeyword(name):
        raise ValueError(f'the name "{name}" is taken. Choose another.')
