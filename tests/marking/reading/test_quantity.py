import json
import math
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from grader import units
from grader.errors import InputError
from grader.marking.reading import MAX_LENGTH, AnswerError, Reading, read_answer, read_quantity

TYPED_ANSWERS = json.loads(Path(__file__).with_name("typed_answers.json").read_text(encoding="utf-8"))
H = "W/(m^2*K)"

# Asked unit, expected value or reason, and the ways of typing it, with " | " between them.
CASES = [
    ("", 12500, "12 500 | 12\u202f500 | 12'500 | 12’500 | 12,500.0 | 12.500,0 | 1.25e4 | 1.25E+04 | 1.25 e 4 | 12.5k"),
    ("", 12500, "1.25*10^4 | 1.25 × 10⁴ | 1.25·10^{4} | 1,25.10^4 | 1.25 10^4 | 1.25x(10^4) | 12.5 thousand"),
    ("", 12500, "Re = 12500 (turbulent) | Re 12500 | Re≈12500 | 12500, turbulent | 12500 (dimensionless) | 12500 [-]"),
    ("", 12500, r"$1.25\times10^{4}$ | Re = rho v d/mu = 12500 | Re = 1000*1.25*0.01/1e-3 = 12500 | ١٢٥٠٠ | (12500)"),
    ("", 1.2e-5, "1.2 × 10⁻⁵ | 1.2x10-5 | 1.2 X 10 ^ -5 | 0.000 012 | .000012 | 1,2E-5 | 1.2×10-⁵ | 1.2e(-5)"),
    ("", 1e5, "10^5 | 10⁵ | 1,00,000 | 1 lakh | 1.e5 | 100,000.00 | 0.1 million"),
    ("", 1.25e6, "1.250.000 | 1'250'000 | 1_250_000 | 1.25 million"),
    ("", 2.5, "2.5 times | x2.5 | ×2.5 | 2.5x | 2½ | 2 1/2 | 2-1/2 | 5/2 | 2¹⁄₂ | 2.5:1 | a factor of 2.5 | 2.5-fold"),
    ("", 3, "3 stages | three | Three tubes | 3 passes | N = 3 | 3. | 1a: 3 | (a) 3 | The answer is 3. | 3 (3 s.f.)"),
    ("", 0.75, r"75% | 75 per cent | 75 ％ | ¾ | three quarters | 0.75 or 75% | 3/4 = 0.75 | η (%) = 75 | \frac{3}{4}"),
    ("", 0, "0 | zero | -0 | 0.00 | 0e5"),
    ("", "ambiguous", "1,234 | 12,500 | 1,2,3 | 1, 5 | 10-12 | 10–12 | 2·5 | 1:30 | ±3 | >4000 | 3 or 3.01 | 12\n500"),
    ("", "ambiguous", "12.5,14.0 | 12 50 | between 3 and 4 | a = 3, b = 4 | 3; 4 | 3 (4) | x != 3 | 3 = 4"),
    ("", "unreadable", "1/0 | 1e999 | 1e-999 | 1e | --3 | see page 3 | not 3 | ? | ."),
    ("", "unreadable", "3 times smaller | infinity | 3 ="),
    ("", "ambiguous", "2.3x105 | 2.10^5 | 1.2x10e3 | 0x10"),
    ("", "wrong-dimension", "30° | 300 K | 3 m/s | $3 | 3 (m)"),
    ("", 0.02, "0.02 (Darcy) | f = 0.02 (Fanning) | 0.02 darcy"),
    ("", "ambiguous", "2 times 3 | 5% 2 | Answer - 3"),
    ("", 45000, "4.5(10^4) | 4.5 (x10^4) | 4.5 х 10^4 | 4,5Е4 | 4,500 x 10^4 | 45000 (>4000) | 45000 SI units"),
    ("", 0.0045, "4.5x10^-³ | 4.5×10¯³ | Mach 0.0045"),
    ("", "ambiguous", "Re (x10^4) = 2.3"),
    ("", "unreadable", f"(a{':' * 100}b)x | a{':' * 100}b)"),
    ("percent", 72, "%72 | 72 wt% | 72 % v/v | 0.72 (72%) | 72% (0.72) | 0.72 = 72% | 72٪"),
    ("percent", "ambiguous", "2/3 | 0.5 (72%)"),
    ("MUSD", 118, "118 million | 118M | $118M | $118 million | 118 musd | 118 million dollars | $118,000,000"),
    ("Myr", 16.2, "16.2 million | 16.2 My | 16.2 myr | 16.2 million years"),
    ("USD/m^3", 0.031, "$0.031 | 0.031 dollars | 3.1 cents/m3"),
    ("t/h", 392, "392 MT/hr | 392 mt/h"),
    ("mL/h", 3, "3 ML/H | 3 Ml/h"),
    ("m", 1.6764, "5'6\" | 1676.4 Mm"),
    ("min", 150, "2h30 | 2 h 30 | 2.5 hs"),
    ("kgf", 243, "243 kg | 243 kp | 243 kg-f"),
    ("kW", 105, "105 kWe | 105 kW(th) | 1.05e-10 petawatts"),
    ("um", 45, r"45 \mu m | 45 micro m"),
    ("kW", "ambiguous", "12 kW in | 12 kW (second pump)"),
    ("kW", "unreadable", "12 hp (metric)"),
    ("degC", 25, "77 OF | 77 oF | T_2:25 | temperature of 25 C"),
    ("degC", "unreadable", "5 below | 5 °C below zero"),
    ("m", 0.03, "3 cms | 3 cm ID"),
    ("percent", 72, "72 | 72 % | 72 percent | 72% efficient"),
    ("kW", 12, "12 kW (approx) | 12 kW lost | 12000 W to the water | Q (W) = 12000 | 12 KW | 12 kilo watts | 12 k W"),
    ("kW", 12, "12 kJ/s | 12 [kW] | 12 kW (12000 W) | Q = 12000 W = 12 kW | 12 ± 0.5 kW | (12 ± 1) kW | about 12"),
    ("kW", 12, "12 kW (leaves through the jacket) | 0.012 Mw | 12 kW (at 20 °C) | 12. kW | **12 kW** | 12\u200b kW"),
    ("kW", -12, "- 12 kW | —12 kW | minus 12 kW | Q = −1.2×10⁴ W | (-12) kW | Q=-12"),
    ("kW", "ambiguous", "12 mw | 12 kW (13 kW) | 12 kW/13 kW | 12 kW and 500 W | 12kW-13kW | 12 kW 13 kW | 12 kW, 13"),
    ("kW", "unreadable", "12 kilowats | 12 (kilowats) | 12 kW (negative) | 12 kW or more | 12 bananas | 12 kW/"),
    ("kW", "wrong-dimension", "12 kWh | 12 kW (per m) | 12 % | 12 kJ (approx) | 12 kW/m | 12 tubes"),
    ("MW", 12, "12 mw | 12 MW | 12000 kw"),
    ("W", 2e-3, "2 mW"),
    ("Pa", 2e-3, "2 mPa"),
    ("Pa", 2e6, "2 MPa | 2 MPA | 2 N/mm2 | 2 MN/m² | 20 bars | 2 megapascals | 2 M Pa"),
    ("Pa", 12500, "12 500 Pa | 12.5 kN m-2 | 125 mbar | 125 hPa | 12.5 KPa | 12500 kg/ms2 | 12500 kg/m/s^2"),
    ("Pa", 133.3224, "1 torr | 1 Torr | 1 mm Hg | 1 mm of mercury | 1000 microns | 1000 μmHg | 1 MMHG | 1000 mTorr"),
    ("Pa", 9806.65, "1000 mmH2O | 1 m H₂O | 100 cm of water | 1000 mmWC | 0.1 kg/cm2 | 0.1 kgf/cm² | 1 m water column"),
    ("Pa", 3386.389, '1 in Hg | 1 inHg | 1 inch of mercury | 1" Hg | 1 in. Hg'),
    ("psi", 30, "30 PSI | 30 lb/in2 | 30 pounds per square inch | 30 lb_f/in^2 | 30 p.s.i."),
    ("kPa", "unreadable", "20 kPa vacuum | 20 kPa (vacuum) | 20 kPa below atmospheric"),
    ("kPa", "ambiguous", "2 mpa | 20 psig abs"),
    ("kPa", "wrong-dimension", "3 m | 3 kg/m2 | 3 Pa s"),
    ("m", 0.0635, "2 1/2 in | 2½″ | 63.5 MM | 6.35 cm | 63500 µm | 63500 um | 63500 microns | 2.5 inches | 2.5 in."),
    ("m", 3, "3 m of water | 3 m head | 3 m of oil | 3 M | 3 m long"),
    ("m", 1.6002, "5 ft 3 in | 5' 3\" | 5'-3\" | 5 feet and 3 inches"),
    ("m", "ambiguous", "760 mmHg | 2 m, 30 cm | 2 m 3 m | 5 m 2 | 2 m 300 cm"),
    ("m", "wrong-dimension", "3 Nm | 3 m2 | 3 kPa"),
    ("m^2", 6.5, "6.5 m2 | 6.5 sq. m | 6.5 square metres | 6.5 sqm | 65000 cm² | 6.5 m**2 | 6.5 meters squared"),
    ("m^2", "wrong-dimension", "5 mm"),
    ("m/s", 3, "3 m/sec | 3 mps | 3 M/S | 10.8 km/h | 10.8 kmph | 3 m.s-1 | 3 ms⁻¹ | 3 m / s | 3 m/s upwards | 3 ㎧"),
    ("m/s", 3, r"3\,\mathrm{m/s} | 3 m/s (10.8 km/h) | v_1 = 3 | v(r=0) = 3 m/s | 3000 mms-1 | 3 m s -1"),
    ("m/s", "ambiguous", "v1 = 3 m/s v2 = 4 m/s | 3 m/s or v = 4 m/s | 3 to 4 m/s | 3-4 m/s | 3 or 4"),
    ("m^3/s", 1e-3, "60 L/min | 1 lit/sec | 1000 cc/s | 3.6 m3/h | 60 lpm | 1 dm³/s | 3.6 cubic metres per hour"),
    ("m^3/s", 1e-3, "1000 ml/s | 86.4 m3/day | 3.6 cu.m/hr | 0.001 m3s-1 | 1 Litres/Second"),
    ("kg/s", 2, "2 kg of steam/s | 7.2 tonnes per hour | 7.2 ton/h | 2 kgs-1 | 120 kgs/min | 2 kg/s of water | 2 KG/S"),
    ("kg/s", "wrong-dimension", "2 kg/ms"),
    ("kg", 0.45359237, "1 lbm | 1 lb | 1 pound | 16 oz"),
    ("N", 4.4482216, "1 lbf | 1 lb | 1 pound-force"),
    ("N", "wrong-dimension", "1 kg | 1 lbm"),
    ("N*m", 5, "5 Nm | 5 N-m | 5 nm | 5 newton metres | 5 J"),
    ("Pa*s", 0.05, "0.05 Pa-s | 0.05 Pas | 50 cP | 50 cp | 0.5 poise | 0.5 P | 50 mPas | 50 mpa.s | 0.05 Ns/m2"),
    ("Pa*s", 0.05, "0.05 kg m-1 s-1 | 0.05 kg/m-s | 0.05 kg/(m.s) | 0.05 Nsm-2 | 0.5 g/cm s | 50 centipoise"),
    ("Pa*s", "wrong-dimension", "0.05 Pa s^n | 0.05 Pa/s | 5 cSt"),
    (H, 250, "250 W/m2 °C | 250 W/m²°C | 250 Wm-2K-1 | 250 w/m2k | 250 W/m^2*K | 250 W/m2-K | 250 W/m2.oC"),
    (H, 250, "250 W/m2oC | 250 W/m2 deg C | 250 W/m2C | 250 J/s m2 K | 250 watts per square metre per kelvin"),
    (H, 250, "250 (W/m2)/K | 250 W/(m2)(K) | 250 W/[m2 K] | 0.25 kW/m2℃ | 250 W·m⁻²·K⁻¹ | 250 W/sq m K"),
    (H, 1.162222, "1 kcal/h m2 °C | 1 kcal/hr.m2.C | 1 kcal/m2hK"),
    ("W/(m*K)", 0.6, "0.6 W/mK | 0.6 w/mk | 0.6 W/m°C | 0.6 W/mC | 600 mW/mK | 0.6 W/MK | 0.6 W/moC"),
    ("W/K", "wrong-dimension", "0.6 W/mK"),
    ("J/(kg*K)", 4180, "4.18 KJ/KgK | 4.18 kj/kgk | 4.18 J/g°C | 4.18 kJ kg-1 K-1 | 4.18 kJ/kg/K"),
    ("J/(mol*K)", 8.314, "8.314 kJ/kmol K | 8.314 J/molK | 8314 J/kg mol K"),
    ("MJ", 54, "15 kWh | 15 kW h | 15 kwh | 15 kW-hr | 15 kilowatt-hours | 54 mj"),
    ("K", 298.15, "25 degC | 25 C | 77 F | 25°c | 25 ° C | 25˚C | 25⁰C | 25 deg. C | 25 centigrade | 298.15 °K"),
    ("K", 298.15, r"298.15 k | 298.15 Kelvin | 536.67 R | 25^oC | 25^\circ C | 25 °C (298 K) | 77 ℉ | 25oC"),
    ("K", "ambiguous", "25° | 25 degrees | 25 °C (77 K)"),
    ("degC", 25, "25° | 25 degrees | 298.15K | 77 degrees Fahrenheit | T2 = 25"),
    ("degC", -40, "-40 °F | −40℃"),
    ("delta_degC", 15, "15 °C | 15 K | 27 °F | 15 C° | 15 degrees | 15 delta_degC | 27 R | ΔT = 15 K rise"),
    ("delta_degC", 288.15, "288.15 K"),
    ("s", 21960, "6 h 6 min | 6h6m | 6 hours, 6 minutes | 6:06:00 | 6:06 h | 6.1 hrs | 6 hr. 6 min."),
    ("s", 150, "2 min 30 s | 2m30s | 2 mins and 30 secs | 2:30 min | 150000 ms | 2½ minutes | 2 min 30 s (approx)"),
    ("s", "ambiguous", "1 h 60 min | 30 min 1 h | 1 h or 20 min | 1:30 | 1.5 h 20 min | 1 h -20 min"),
    ("day", 365.25, "1 year | 1 yr | 8766 h | 365 days 6 hours"),
    ("rpm", 1440, "24 rev/s | 24 rps | 24 Hz | 24 1/s | 1440 min-1 | 1440 r/min | 1440 r.p.m. | 150.79645 rad/s"),
    ("rad/s", math.tau, "60 rpm | 1 Hz | 6.283185 1/s | 360 deg/s"),
    ("Hz", 1, "60 rpm | 1 /s"),
    ("1/s", 0.125, "0.125 1/s | 0.125/s | 0.125 s-1 | 0.125 s⁻¹ | 0.125 per second | 7.5 min^-1"),
    ("1/s", "ambiguous", "60 rpm"),
    ("degree", 30.25, "30.25° | 30.25 deg | 30.25 degrees | 30° 15' | 0.527962 rad"),
    ("degree", "wrong-dimension", "30 °C | 30 %"),
    ("USD/year", 1200, "$1,200/yr | $1200 per year | 1200 $/yr | USD 1200/year | $1.2k/yr | 100 dollars per month"),
    ("USD", 2.5e6, "$2.5 million | 2.5 million | $2.5M | 2.5 million dollars | US$2,500,000 | 2500 k$ | 2.5 MUSD"),
    ("USD", -5, "-$5 | $-5 | -500 cents"),
    ("USD/t", 12, "$12/ton | 12 $/tonne | 1.2 cents/kg | 1.2 ¢/kg | 12 dollars per metric ton"),
    ("Pa*m^3/s", 0.1, "1 mbar L/s | 0.1 W | 0.1 Pa m3/s | 0.750062 torr lit/s"),
    ("Pa*s^0.53", 2, "2 Pa s^n | 2 Pa·sⁿ | 2 kg/m s^(2-n) | 2 N s^n/m2 | 2 Pa s^0.5 | 2 Pa.s^0.59 | 2 Pa s⁰·⁵³ | 2"),
    ("Pa*s^0.53", 2, "2000 mPa s^n | 2 kg m-1 s^(n-2) | 2 kg/m s^1.47 | 2 Pa.sn | 2 Pas^n | 20 dyn s^n/cm2"),
    ("Pa*s^0.53", "wrong-dimension", "2 Pa s | 2 Pa s^0.7 | 2 Pa | 2 Pa/s^n"),
    ("Pa*s^n", 2, "2 Pa s^n | 2 Pa·sⁿ | 2 kg/m s^2-n | 2 Pa s^0.45 | 2 Pa s^(1/2)"),
    ("Pa*s^1", 2, "2 Pa s^n | 2 Pa s | 2 Pa s^0.98"),
    ("kilogram / meter ** 3", 1000, "1 g/cc | 1 kg/L | 1000 kgm-3"),
    ("furlong/fortnight", 2, "2 | 2 furlong/fortnight | 2 furlong per fortnight"),
]


def outcome(text, unit, **options):
    try:
        return read_answer(text, unit, **options)
    except AnswerError as error:
        return error.reason


def expecting(expected):
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=2e-6, abs=1e-12)


@pytest.mark.parametrize("case", TYPED_ANSWERS, ids=lambda case: f"{case['group']}:{case['typed']}")
def test_typed_answers(case):
    assert outcome(case["typed"], case["unit"]) == expecting(case["expect"])


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [(text, unit, expected) for unit, expected, texts in CASES for text in texts.split(" | ")],
)
def test_ways_of_typing(text, unit, expected):
    assert outcome(text, unit) == expecting(expected)


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [
        ("1,234", ".", 1234),
        ("1,234", ",", 1.234),
        ("1.234", ".", 1.234),
        ("1.234", None, 1.234),
        ("1.234", ",", "ambiguous"),
        ("0.234", ",", 0.234),
        ("1.234e3", ",", 1234),
        ("1.5", ",", 1.5),
        ("1,5", ".", 1.5),
        ("1.234,5", ".", 1234.5),
    ],
)
def test_decimal_mark(text, mark, expected):
    assert outcome(text, "", decimal_mark=mark) == expecting(expected)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1.80 bar", "kPa", Reading(180, 1.8, True, 3, None)),
        ("1200", "kPa", Reading(1200, 1200, False, 2, None)),
        ("0.0250", "", Reading(0.025, 0.025, False, 3, None)),
        ("1.20e3 Pa", "Pa", Reading(1200, 1200, True, 3, None)),
        ("1/2 m", "m", Reading(0.5, 0.5, True, 0, None)),
        ("1 h 30 min", "min", Reading(90, 90, True, 0, None)),
    ],
)
def test_reading_keeps_how_it_was_typed(text, unit, expected):
    assert read_quantity(text, unit) == expected


@pytest.mark.parametrize(
    ("texts", "unit", "basis"),
    [
        ("2 psig | 2 PSIG | 2 psi g | 2 lbf/in2 gauge", "psi", "gauge"),
        ("2 psia | 2 psi (a) | 2 psi abs.", "psi", "absolute"),
        ("2 barg | 200 kPa (gauge) | 200 kPa g | 200 kPa(g) | 2 (gauge) | p_gauge = 2 bar", "bar", "gauge"),
        ("2 bara | 2 bar abs | 200 kPa, absolute | 2 bar (absolute pressure)", "bar", "absolute"),
        ("2 bar | 200000 Pa", "bar", None),
    ],
)
def test_gauge_and_absolute_are_noted_not_shifted(texts, unit, basis):
    for text in texts.split(" | "):
        reading = read_quantity(text, unit)
        assert (reading.value, reading.basis) == (pytest.approx(2), basis), text


@pytest.mark.parametrize(
    "unit",
    [H, "Pa*m^3/s", "1/s", "percent", "degree", "USD/t", "m^2*K/W", "delta_degC", "delta_degF", "um", "rps", "kg/ms"],
)
def test_printed_units_read_back(unit):
    assert read_answer(f"12\u202f500 {units.pretty(unit)}", unit) == 12500


def test_error_says_how_to_mend_it_and_survives_pickling():
    with pytest.raises(AnswerError) as caught:
        read_answer("1,234", "W")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.reason, str(copy)) == ("ambiguous", '"1,234" could be 1234 or 1.234. Write it with no thousands mark.')


def test_overlong_answer_is_refused_with_the_limit():
    with pytest.raises(AnswerError, match=str(MAX_LENGTH)):
        read_answer("1" * (MAX_LENGTH + 1), "")


def test_bad_asked_unit_is_not_blamed_on_the_student():
    with pytest.raises(InputError, match="bananas"):
        read_answer("3", "bananas")


@pytest.mark.parametrize("seed", ["1", "2"])
def test_import_is_light_and_hash_seed_changes_nothing(seed):
    program = (
        "import sys; from grader.marking.reading import read_answer as read;"
        "assert not {'pint', 'numpy'} & set(sys.modules);"
        "print(read('35 kpa', 'Pa'), read('2 km', 'm'), read('2 mPa', 'Pa'), read('2 MPa', 'Pa'))"
    )
    environment = {**os.environ, "PYTHONHASHSEED": seed}
    printed = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    assert printed.split() == ["35000.0", "2000.0", "0.002", "2000000.0"]
