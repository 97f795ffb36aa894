import json

import pytest

from grader import units
from tests.generated import bank_units


def test_the_kept_words_are_what_pint_says():
    for word in json.loads(units.KNOWN_WORDS.read_bytes()):
        kept, fresh = units.unit(word), units.from_pint(word)
        assert (kept.scale, kept.offset) == pytest.approx((fresh.scale, fresh.offset), rel=1e-7), word
        assert (kept.dimension, kept.is_temperature) == (fresh.dimension, fresh.is_temperature), word


def test_every_unit_in_the_bank_parses_in_pint_to_the_same_size():
    registry = units.registry()
    for text in [*bank_units(), "(m/s)^2/(kg*K)^-1", "W/m^2/K", "Btu/(h*ft^2*delta_degF)", "furlong/fortnight"]:
        ours, theirs = units.unit(text), registry.Quantity(2.0, text).to_base_units()
        assert ours.to_si(2.0) == pytest.approx(theirs.magnitude, rel=1e-7), text
        assert ours.dimension == pytest.approx([theirs.dimensionality.get(base, 0) for base in units.BASES]), text


@pytest.mark.parametrize("text", ["m^9^9", "(m", "m)", "m)*(s", "m//s", "blorp", "candela", "2*m", "Ym^99"])
def test_what_is_no_unit_is_refused(text):
    with pytest.raises(units.UnitError):
        units.unit(text)
