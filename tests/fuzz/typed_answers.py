"""Fuzz targets: what a student types."""

import contextlib


def answer(data, _scratch):
    from grader.marking.reading import AnswerError, decimal_mark_of, read_answer

    decimal_mark_of([data.decode(errors="replace")])
    unit = ["", "kPa", "degC", "W/(m^2*K)", "Pa*s^n", "s", "USD/t", "percent"][len(data) % 8]
    with contextlib.suppress(AnswerError):
        assert abs(read_answer(data.decode(errors="replace"), unit)) < float("inf")


def expression(data, _scratch):
    from grader.marking.reading import AnswerError, read_formula

    values = {"dp": 1.5, "mu": 2.0, "R": 3.0, "r": 0.5, "z1": 1.1}
    with contextlib.suppress(AnswerError):
        unknown = ["", "v", "p_1 - p_4"][len(data) % 3]
        read_formula(data.decode(errors="replace"), list(values), unit="m/s", unknown=unknown).evaluate(values)


TARGETS = {
    "answer": (
        answer,
        [
            b"dp = 1.2 x 10^3 W/m2K",
            "−1 234,5 °C".encode(),
            b"6 h 6 min",
            b"$1,200/t (approx)",
            b"sqrt(2*9.81*3)-sin(30 deg) kPa",
            b"11.3 -> 12 from Fig. 2 (< 20, so OK)",
        ],
    ),
    "expression": (
        expression,
        [
            b"v = dp(R^2 - r^2)/4 mu",
            rb"\frac{\sqrt{z_1}}{2} + ln(R)",
            b"ln(v/r) = v^2 - R m/s (laminar)",
            b"p1 - p4 = 2 u",
        ],
    ),
}
