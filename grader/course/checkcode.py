"""What a handout carries so that a student can see how their answers will be read. It holds no answers."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.course.plan import Plan, Sheet
from grader.files import tokens
from grader.marking.reading import DecimalMark
from grader.marking.responses import Prompt, prompt_for

FORMAT = 1


@dataclass(frozen=True)
class CheckCode:
    prompts: Mapping[str, Prompt]
    """By label."""
    decimal_mark: DecimalMark | None = None


def check_code(plan: Plan, sheet: Sheet) -> str:
    prompts = {
        f"{number}{letter}": prompt_for(variant, part)
        for number, variant in enumerate(map(plan.variant, sheet.items), 1)
        for letter, part in variant.problem.parts.items()
    }
    return tokens.pack(CheckCode(prompts, plan.assignment.marking.decimal_mark), FORMAT)
