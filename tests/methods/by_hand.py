"""What the tests' own calculations share. Nothing here comes from the product."""

from math import exp

K = 8.617e-5
CODES = ["GB", "GF", "GM", "NS", "NU", "AIC", "AIF", "AUC", "AUF", "ARW", "SF", "MF", "ML", "CL"]
#: The default temperatures of appendix A.
AMBIENT = dict(zip(CODES, [30, 40, 45, 40, 45, 55, 55, 70, 70, 55, 30, 45, 55, 40], strict=True))


def arr(slope, t, reference=298):
    return exp(-slope * (1 / (t + 273) - 1 / reference))


def ev(energy, t, reference=298):
    return arr(energy / K, t, reference)


def two_digits(value):
    return float(f"{value:.2g}")
