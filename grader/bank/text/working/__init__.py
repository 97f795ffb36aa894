"""The worked solution of a variant, as a teacher would write it.

`writer` takes the steps in turn. `calculator` writes one formula, with the hand steps of any relation in it, on the
`board`, which at the end gives each number as many figures as the lines below it need.
"""

from grader.bank.text.working.keys import key_line, symbol_tex, unit_of
from grader.bank.text.working.writer import Worked, working

__all__ = ["Worked", "key_line", "symbol_tex", "unit_of", "working"]
