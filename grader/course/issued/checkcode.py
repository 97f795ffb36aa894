"""What a handout carries so that a student can see how their answers will be read. It holds no answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.course.issued.plan import Plan, Sheet
from grader.files import tokens
from grader.marking.reading import DecimalMark
from grader.marking.responses import Prompt, prompt_for

FORMAT = 1


@dataclass(frozen=True)
class CheckCode:
    prompts: Mapping[str, Prompt]
    """By label."""
    decimal_mark: DecimalMark | None = None
    need_units: tuple[str, ...] = ()
    """The labels that lose marks for a missing unit."""
    most_figures: Mapping[str, int] = field(default_factory=dict)
    """By label, where more lose marks."""
    arithmetic: bool = True


def check_code(plan: Plan, sheet: Sheet) -> str:
    rules = plan.assignment.marking.rules
    parts = {
        f"{number}{letter}": (variant, part)
        for number, variant in enumerate(map(plan.variant, sheet.items), 1)
        for letter, part in variant.problem.parts.items()
    }
    code = CheckCode(
        {label: prompt_for(variant, part) for label, (variant, part) in parts.items()},
        rules.decimal_mark,
        tuple(label for label, (_, part) in parts.items() if rules.needs_unit(part)),
        {label: most for label, (_, part) in parts.items() if (most := rules.figure_limit(part))},
        rules.arithmetic,
    )
    return tokens.pack(code, FORMAT)
