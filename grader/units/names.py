"""The names that students give to units, and the ways in which one typed word can be made of them."""

from dataclasses import dataclass, replace
from functools import lru_cache

WRONG_CASE = 10
"""The cost of a reading in the wrong case. A joined unit costs 1, so exact spellings always win."""


@dataclass(frozen=True)
class Name:
    """One meaning of a name: `factor` times a unit in pint's spelling."""

    unit: str
    factor: float = 1.0
    cost: int = 0


@dataclass(frozen=True)
class WordReading:
    """A typed word as a product of units: `mK` as metre and kelvin."""

    names: tuple[Name, ...]
    cost: int


_PREFIXES = {"n": 1e-9, "μ": 1e-6, "u": 1e-6, "m": 1e-3, "c": 1e-2, "d": 0.1, "h": 1e2, "k": 1e3, "M": 1e6, "G": 1e9}
PREFIX_WORDS = {
    "nano": 1e-9,
    "micro": 1e-6,
    "milli": 1e-3,
    "centi": 1e-2,
    "deci": 0.1,
    "hecto": 1e2,
    "kilo": 1e3,
    "mega": 1e6,
    "giga": 1e9,
    "tera": 1e12,
    "peta": 1e15,
}

# Unit: its symbols, the prefixes that they take, and its words. Only the prefixes in real use are listed, since each
# further one is another way to misread a word.
_UNITS = {
    "m": ("m", "nμumcdk", "meter metre mtr mts"),
    "inch": ("in", "", "inch inche"),
    "foot": ("ft", "", "foot feet"),
    "yard": ("yd", "", "yard"),
    "mile": ("mi", "", "mile"),
    "thou": ("", "", "thou mil"),
    "angstrom": ("Å", "", "angstrom"),
    "hectare": ("ha", "", "hectare"),
    "liter": ("L l", "μumcdhkM", "liter litre lit ltr lt"),
    "cm^3": ("cc", "", ""),
    "m^3": ("", "", "cum cbm"),
    "gallon": ("gal", "", "gallon usgal"),
    "imperial_gallon": ("", "", "impgal"),
    "oil_barrel": ("bbl", "", "barrel bbl"),
    "quart": ("qt", "", "quart"),
    "fluid_ounce": ("", "", "floz"),
    "g": ("g", "μumkM", "gram gramme gm gr"),
    "kg": ("", "", "kgs kilo"),
    "short_ton": ("", "", "shortton"),
    "long_ton": ("", "", "longton"),
    "metric_ton": ("t", "kM", "tonne mt"),
    "pound": ("lb lbm", "", "pound lbs"),
    "ounce": ("oz", "", "ounce"),
    "slug": ("", "", "slug"),
    "s": ("s", "nμu", "second sec"),
    "ms": ("", "", "msec"),
    "minute": ("min", "", "minute min mn"),
    "hour": ("h hr", "", "hour hr hs"),
    "day": ("d", "", "day"),
    "week": ("wk", "", "week"),
    "month": ("", "", "month"),
    "year": ("y yr", "M", "year yr annum"),
    "K": ("K", "", "kelvin degk"),
    "degC": ("C degC", "", "celsius centigrade celcius"),
    "degF": ("F degF", "", "fahrenheit farenheit"),
    "degR": ("R degR", "", "rankine"),
    "delta_degC": ("", "", "deltadegc deltadegk"),
    "delta_degF": ("", "", "deltadegf deltadegr"),
    "mol": ("mol", "μumk", "mole mol gmol gmole"),
    "kmol": ("", "", "kmole kgmol kgmole"),
    "pound*mol/g": ("", "", "lbmol lbmole"),
    "N": ("N", "μumkM", "newton"),
    "dyne": ("dyn", "", "dyne"),
    "kgf": ("kgf kp", "", ""),
    "gram_force": ("gf", "", ""),
    "lbf": ("lbf", "", ""),
    "kip": ("", "", "kip"),
    "poundal": ("pdl", "", "poundal"),
    "Pa": ("Pa", "μumhkMG", "pascal"),
    "bar": ("bar", "μumk", "bar"),
    "atm": ("atm", "", "atmosphere atm"),
    "torr": ("Torr torr", "μum", "torr"),
    "psi": ("psi", "k", "psid"),
    "kgf/cm^2": ("", "", "ksc"),
    "ksi": ("ksi", "", ""),
    "lbf/foot^2": ("psf", "k", ""),
    "kip/foot^2": ("ksf", "", ""),
    "inch*cmH2O/cm": ("", "", "iwg iwc"),
    "pound/foot^3": ("", "", "pcf"),
    "pound/gallon": ("", "", "ppg"),
    "pound/hour": ("", "", "pph"),
    "psi*s": ("", "", "reyn"),
    "mmHg/mm": ("", "", "mercurycolumn"),
    "cmH2O/cm": ("", "", "watercolumn"),
    "J": ("J", "μumkMG", "joule"),
    "erg": ("", "", "erg"),
    "cal": ("cal", "kMG", "calorie cal"),
    "kcal": ("", "", "kcal"),
    "Btu": ("Btu", "k", "btu"),
    "therm": ("", "", "therm"),
    "W": ("W", "μumkMG", "watt"),
    "W*hour": ("Wh", "kMG", "watthour"),
    "hp": ("hp", "", "horsepower bhp whp"),
    "metric_horsepower": ("PS CV", "", ""),
    "refrigeration_ton": ("TR RT", "", ""),
    "poise": ("P", "μumc", "poise"),
    "cP": ("", "", "cps cpoise"),
    "stokes": ("St", "c", "stoke"),
    "m/s": ("", "", "mps"),
    "km/hour": ("", "", "kph kmph kmh"),
    "mile/hour": ("", "", "mph"),
    "foot/s": ("", "", "fps"),
    "foot/minute": ("", "", "fpm"),
    "inch/s": ("", "", "ips"),
    "knot": ("", "", "knot"),
    "gallon/minute": ("", "", "gpm usgpm"),
    "gallon/hour": ("", "", "gph"),
    "gallon/day": ("", "", "gpd"),
    "oil_barrel/day": ("", "", "bpd bopd"),
    "oil_barrel/hour": ("", "", "bph"),
    "foot^3": ("", "", "cf acf cft"),
    "foot^3/day": ("", "", "cfd"),
    "foot^3/minute": ("", "", "cfm acfm"),
    "foot^3/s": ("", "", "cfs acfs cusec"),
    "foot^3/hour": ("", "", "cfh acfh"),
    "liter/s": ("", "", "lps"),
    "liter/minute": ("", "", "lpm"),
    "liter/day": ("", "", "lpd"),
    "liter/hour": ("", "", "lph"),
    "m^3/s": ("", "", "cumec"),
    "m^3/hour": ("", "", "cmh"),
    "metric_ton/hour": ("", "", "tph"),
    "metric_ton/day": ("", "", "tpd"),
    "Hz": ("Hz", "kM", "hertz"),
    "rpm": ("rpm", "", "rpm"),
    "rps": ("rps", "", ""),
    "revolution": ("", "", "revolution rev turn rotation"),
    "radian": ("rad", "m", "radian rad"),
    "degree": ("", "", "degree deg"),
    "percent": ("", "", "percent pct"),
    "permille": ("", "", "permille"),
    "ppm": ("ppm", "", ""),
    "A": ("A", "mk", "ampere amp"),
    "V": ("V", "mk", "volt"),
    "ohm": ("Ω", "mkM", "ohm"),
    "USD": ("USD", "kM", "dollar"),
    "": ("", "", "dimensionless unitless time fold x nos"),
}
COUNTED = "stage tube pipe pass passe plate pump shell tank fin hole row effect unit layer baffle cycle diameter"
_FURTHER_WORDS = {
    "cent": (Name("USD", 0.01),),
    "c": (Name("USD", 0.01),),
    "micron": (Name("m", 1e-6), Name("mmHg", 1e-3, cost=1)),
    "acre": (Name("hectare", 0.40468564224),),
    "cms": (Name("m", 1e-2),),
    "kms": (Name("m", 1e3),),
    "ton": (Name("metric_ton"), Name("refrigeration_ton", cost=1)),
    **{prefix + "ton": (Name("metric_ton", PREFIX_WORDS[prefix]),) for prefix in ("kilo", "mega", "giga")},
    "hundredof": (Name("", 100),),
    "thousandof": (Name("", 1000),),
    "osi": (Name("psi", 1 / 16),),
    "mgd": (Name("gallon/day", 1e6),),
    "kld": (Name("liter/day", 1e3),),
    "quintal": (Name("kg", 100),),
    "tenof": (Name("", 10),),
    "mld": (Name("liter/day", 1e6),),
    "mbh": (Name("Btu/hour", 1e3),),
    "mmbtuh": (Name("Btu/hour", 1e6),),
    "btuh": (Name("Btu/hour"),),
    "mmbtu": (Name("Btu", 1e6),),
}
NAMESAKES = {
    "ton": "ton short_ton US_ton long_ton UK_ton refrigeration_ton ton_of_refrigeration force_ton ton_force",
    "gal gallon": "imperial_gallon UK_gallon dry_gallon",
    "bbl barrel": "bbl barrel beer_barrel imperial_barrel",
    "hp horsepower": "metric_horsepower electrical_horsepower boiler_horsepower",
    "oz ounce": "fluid_ounce floz force_ounce ozf troy_ounce",
    "gr": "gr grain",
    "ml": "mL ml",
}
"""Words with more than one meaning. In any case, and in the plural, each means the unit beside it if that is asked."""
US_CUSTOMARY = frozenset(("lb", "lbm", "lbs", "pound", "ft", "foot", "inch", "gal", "gallon", "Btu", "BTU", "pcf"))
"""Where one of these is asked for, a ton may well be 2000 lb."""
# Units that are written with nothing between them.
_JOINED = (
    "m mm cm km ft in s sec min h hr g kg lb lbm lbf K C F degC degF W kW MW J kJ MJ cal kcal Btu "
    "N mN kN dyn Pa mPa μPa uPa kPa bar mbar atm torr mol kmol L"
)


def _tables() -> tuple[dict[str, tuple[Name, ...]], dict[str, tuple[Name, ...]]]:
    symbols: dict[str, tuple[Name, ...]] = {}
    words: dict[str, tuple[Name, ...]] = {word: (Name(""),) for word in COUNTED.split()}
    for unit, (its_symbols, prefixes, its_words) in _UNITS.items():
        for symbol in its_symbols.split():
            symbols[symbol] = (Name(unit),)
            symbols.update({prefix + symbol: (Name(unit, _PREFIXES[prefix]),) for prefix in prefixes})
        for word in its_words.split():
            words[word] = (Name(unit),)
            if prefixes or unit == "K":
                words.update({prefix + word: (Name(unit, factor),) for prefix, factor in PREFIX_WORDS.items()})
    symbols["oz"] = words["ounce"] = (Name("ounce"), Name("lbf", 1 / 16, cost=1))
    symbols["lb"] = words["lbs"] = words["pound"] = (Name("pound"), Name("lbf", cost=1))
    return symbols, words | _FURTHER_WORDS


_SYMBOLS, _WORDS = _tables()
_BY_LOWER_CASE: dict[str, list[str]] = {}
for _symbol in _SYMBOLS:
    _BY_LOWER_CASE.setdefault(_symbol.lower(), []).append(_symbol)
UNIT_WORDS = tuple(_WORDS)
_JOINABLE = frozenset(_JOINED.split())
_LONGEST_JOINED = 4


@lru_cache(maxsize=4096)
def word_readings(word: str) -> tuple[WordReading, ...]:
    """Every way to read one word of a unit."""
    lower = word.lower()
    spelled = _WORDS.get(lower) or (_WORDS.get(lower[:-1], ()) if len(word) > 2 and lower.endswith("s") else ())
    whole = [WordReading((name,), name.cost) for name in (*spelled, *_as_symbol(word, joined=False))]
    return (*whole, *(reading for reading in _as_product(word, _LONGEST_JOINED) if len(reading.names) > 1))


def _as_symbol(typed: str, *, joined: bool) -> list[Name]:
    symbols = _BY_LOWER_CASE.get(typed.lower(), [])
    if typed in symbols:
        symbols = [typed]
    return [
        name if symbol == typed else replace(name, cost=name.cost + WRONG_CASE)
        for symbol in symbols
        if symbol == typed or not (symbol in ("nm", "ns") or (len(typed) == 1 and symbol in "AVRP"))
        if not joined or symbol in _JOINABLE
        for name in _SYMBOLS[symbol]
    ]


def _as_product(word: str, most: int) -> list[WordReading]:
    readings = [WordReading((name,), name.cost) for name in _as_symbol(word, joined=True)]
    for cut in range(1, min(len(word), 5) if most > 1 else 0):
        for first in _as_symbol(word[:cut], joined=True):
            readings += [
                WordReading((first, *rest.names), first.cost + rest.cost + 1)
                for rest in _as_product(word[cut:], most - 1)
                # Nobody writes an area as `mm`.
                if all(name.unit != first.unit for name in rest.names)
            ]
    return readings
