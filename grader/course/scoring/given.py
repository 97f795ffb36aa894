"""The answers that count, each with the way in which it is to be read."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.course.issued.plan import Plan
from grader.course.scoring.counting import Submission
from grader.course.scoring.marked import typed_text
from grader.marking.reading import DecimalMark, decimal_mark_of


@dataclass(frozen=True, slots=True)
class Answer:
    texts: tuple[str, ...] = ()
    """Several where the part was answered more than once, differently."""
    decimal_mark: DecimalMark | None = None
    query: str = ""
    """What the class site asked about it, in place of reading it."""

    @property
    def text(self) -> str:
        """Empty unless there is just one."""
        return self.texts[0] if len(self.texts) == 1 else ""


@dataclass(frozen=True, slots=True)
class Given:
    answers: Mapping[str, Answer]
    """By label."""
    decimal_mark: DecimalMark | None
    """The assignment's; or else the one that the student's own typing shows, if any."""

    def answer(self, label: str) -> Answer:
        return self.answers.get(label) or Answer((), self.decimal_mark)


def as_given(plan: Plan, found: Submission | None) -> Given:
    """An answer from the class site keeps the reading that it was shown with, whatever the others have become."""
    usual = ruled = plan.rules.decimal_mark
    if not found:
        return Given({}, usual)
    given = {label: found.texts(label) for label in found.sources}
    native = {label for label in given if label in found.sources[label][0].native}
    if ruled is None:
        own = (label for label in given if label not in native and not found.reading(label))
        usual = decimal_mark_of(text for label in own for text in given[label])
    answers = {}
    for label, texts in given.items():
        source = found.sources[label][0]
        mark = ruled or source.decimal_marks.get(label, usual)
        if label in native and len(texts) == 1:
            texts = (typed_text({label: texts[0]}, native, label, mark),)
        answers[label] = Answer(texts, mark, source.queries.get(label, ""))
    return Given(answers, usual)
