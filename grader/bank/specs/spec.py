"""The spec format: what a problem's YAML file may hold. docs/spec.md describes it for authors."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, WithJsonSchema

FORMAT = 1

Kind = Literal["number", "integer", "choice", "choices", "order", "expression"]

# Files are loaded as text, but an editor that checks them against the schema sees YAML's numbers.
Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,39}$")]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]{0,79}$")]
Letter = Annotated[str, StringConstraints(pattern=r"^[a-z]$")]
Points = Annotated[float, Field(gt=0, le=1000, allow_inf_nan=False)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


def shorthand(field: str, model: type[BaseModel]) -> BeforeValidator:
    """Let bare text stand for a mapping that holds only `field`."""
    return BeforeValidator(
        lambda value: {field: value} if isinstance(value, str) else value,
        json_schema_input_type=model | str | float,
    )


class Source(Model):
    work: str
    """A short name for the book or course."""
    item: Text = ""
    """Where in it."""
    adapted: str = ""
    """What this problem supplies or changes because the source's data are lost or unusable."""
    same_as: Slug | None = None
    """The problem that the source repeats here."""


class Given(Model):
    value: Text | None = None
    """The source's own figure (`10 mm`), a list (`1, 2, 4 L/s`) or the name of an option."""
    vary: Text | list[Text] | None = None
    """The grid drawn from, in the unit of `value`: `8 to 25 by 1`, or a list of numbers."""
    choose: dict[Name, dict[Name, Text]] | None = None
    """Named options, each with a `text` and properties that come together."""
    formula: Text | None = Field(None, alias="is")
    """Derives this given from earlier ones. The result is rounded, printed, and used as printed."""
    unit: Text = ""
    """The unit of a derived given."""
    figures: int = Field(3, ge=1, le=12)
    """Significant figures of a derived given."""
    round: Text | None = None
    """Round a derived given to a multiple of this, in its unit, instead."""
    label: str = ""
    """The heading of a list in a table."""
    symbol: str = ""
    """TeX for the worked solution, where the name will not do."""


class Step(Model):
    why: str
    """The reason for the step, as the worked solution gives it."""
    finds: str = ""
    """What the step finds, for feedback: `the loss in the nozzle`. Left out, it is taken from the part or `why`."""
    formula: Text | None = Field(None, alias="is")
    """An expression in givens and earlier steps."""
    solve: str | None = None
    """An equation, `left == right`, that fixes this step. It may use later steps."""
    between: tuple[Text, Text] | None = None
    """Bounds for `solve`: quantities (`1 mm`) or expressions."""
    cases: dict[Name, Text] | None = None
    """Gives the first name whose condition holds. The last condition is `otherwise`."""
    all_of: dict[Name, Text] | None = None
    """Gives every name whose condition holds."""
    rank: dict[Name, Text] | None = None
    """Gives the names in order of their expressions, least first."""
    unit: Text = ""
    """The unit in which the result is shown and asked for."""
    spread: Text | None = None
    """How far an honest chart or table reading may be off: `3%` or `2 K`."""
    beyond_range: str = ""
    """Why a correlation may be used here outside its range."""
    chart: str = ""
    """The booklet's chart that this step reads, where the formula does not show it: `pipes.friction at Re, f`; or
    `none`."""
    diagram: dict[str, Text] = {}
    """A temperature diagram shown after this step: `hot` and `cold` (each its temperatures from inlet to outlet,
    parted by commas), and any of `flow`, `of`, `heat` and `note`."""
    negligible: dict[str, Annotated[str, StringConstraints(min_length=1)]] = {}
    """Terms or slips of this step, named as lint names them, that are too small to matter here; each with why."""
    symbol: str = ""
    """TeX for the worked solution, where the name will not do."""


class Tolerance(Model):
    rel: Text | None = None
    """A share of the key (or of `span`), such as `2%`."""
    abs: Text | None = None
    """An amount, such as `0.5 K`. With `rel`, the larger counts."""
    span: Text | None = None
    """An expression that `rel` is a share of: for a temperature, the problem's temperature span."""


def _tolerance(value: Any) -> Any:
    if isinstance(value, str):
        return {"rel": value} if value.strip().endswith("%") else {"abs": value}
    return value


AnyTolerance = Annotated[Tolerance, BeforeValidator(_tolerance, json_schema_input_type=Tolerance | str | float)]


class Symbol(Model):
    means: str
    """What the symbol stands for, in a few words."""
    unit: Text = ""
    range: Text = "1 to 2"
    """Where expressions are compared, in `unit`."""
    symbol: str = ""
    """TeX, where the name will not do."""
    also: list[str] = []
    """Other spellings that a student may type."""


class Part(Model):
    ask: str
    answer: Text
    """The name of a step; for an expression part, the expression."""
    kind: Kind = "number"
    points: Points = 1
    tolerance: AnyTolerance | None = None
    figures: int = Field(3, ge=3, le=8)
    """Significant figures that the answer needs. More than three are asked for on the sheet."""
    physical: Text | None = None
    """The values, such as `0 to 1`, that can earn follow-through. By default, those with the key's sign."""
    basis: Literal["gauge", "absolute"] | None = None
    """For a pressure: what it is measured from. An answer stated on the other basis is converted."""
    options: dict[Name, Text] = {}
    """For choice, choices and order: the text of each name that the step can give."""
    shuffle: bool = True
    """Whether each variant has its own order of options."""
    symbols: list[Name] = Field([], alias="in")
    """For an expression: the symbols that the answer may use."""
    unit: Text = ""
    """For an expression: its unit."""
    why: str = ""
    """For an expression: the derivation."""
    same_for_all: str = ""
    """Why it is right that this answer hardly differs between students, or can be read off the sheet."""
    follows: dict[Letter, float] | None = None
    """For an expression: the earlier expressions that it is worked from, each with the power that it goes with.
    Left out, they are judged from the formulas."""
    hints: list[str] = []
    """For this part, gentlest first."""


class Mistake(Model):
    say: str
    """The feedback."""
    replace: dict[str, Text] = Field({}, alias="with")
    """Givens or steps to replace. An expression may use the right value of the name that it replaces."""
    part: Letter | None = None
    gives: Text | None = None
    """With `part`: a wrong expression, or the name of a wrong option."""
    when: Text | None = None
    """A condition without which this is no mistake, or too small to see."""
    keep: bool = False
    """Whether its words teach more than those of the derived slip that gives the same answers."""


class Published(Model):
    printed: Text
    """The source's printed result."""
    erratum: str = ""
    """Why ours differs."""


class Figure(Model):
    alt: str
    """The figure in words, for those who cannot see it."""
    size: tuple[Annotated[int, Field(ge=20, le=480)], Annotated[int, Field(ge=20, le=400)]] | None = None
    """Width and height in points. The origin is at the top left."""
    draw: list[str] = Field([], max_length=300)
    """One shape a line."""
    image: str = ""
    """A PNG, JPEG or SVG file beside the spec, inside the bank. Shapes in `draw` go over it."""


class Spec(Model):
    """One parameterised problem."""

    format: int = Field(FORMAT, ge=1, le=FORMAT)
    id: Slug
    """The same as the file's name."""
    title: str = Field(min_length=1)
    source: Source | None = None
    topics: list[Slug] = Field(min_length=1)
    difficulty: int = Field(ge=1, le=3)
    """1: one idea. 2: several steps. 3: long, or needs trial and error."""
    booklet: list[Slug] = []
    """Booklet sections needed besides those of the topics."""
    statement: str
    figure: Figure | None = None
    given: dict[Name, Annotated[Given, shorthand("value", Given)]] = Field({}, max_length=200)
    symbols: dict[Name, Symbol] = {}
    solver: dict[Name, Step] = Field({}, max_length=200)
    require: list[Text] = []
    """Conditions that a drawn variant must meet."""
    parts: dict[Letter, Part] = Field(min_length=1)
    hints: list[str] = []
    """Hints that belong to no one part. They are offered after a part's own."""
    mistakes: list[Mistake] = Field([], max_length=50)
    published: dict[Name, Annotated[Published, shorthand("printed", Published)]] = {}
