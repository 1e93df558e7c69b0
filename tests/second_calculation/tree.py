"""The SCR from its sub-modules, operational risk and the MCR. Every table was read in the text of 2015."""

import math
from collections import defaultdict

from second_calculation.arithmetic import correlated, independent, matrix

# Annex IV(1) of the Directive.
MODULES = matrix("""
    market    1     0.25  0.25  0.25  0.25
    default   0.25  1     0.25  0.25  0.5
    life      0.25  0.25  1     0.25  0
    health    0.25  0.25  0.25  1     0
    non_life  0.25  0.5   0     0     1
""")
# Art 164(3).
MARKET = """
    interest_rate  1     A     A     A     0  0.25
    equity         A     1     0.75  0.75  0  0.25
    property       A     0.75  1     0.5   0  0.25
    spread         A     0.75  0.5   1     0  0.25
    concentration  0     0     0     0     1  0
    currency       0.25  0.25  0.25  0.25  0  1
"""
# Art 136(3), read in a consolidation of January 2019 as well.
LIFE = matrix("""
    mortality         1      -0.25  0.25  0.25  0     0     0.25
    longevity         -0.25  1      0     0.25  0.25  0.25  0
    disability        0.25   0      1     0.5   0     0     0.25
    expense           0.25   0.25   0.5   1     0.5   0.5   0.25
    revision          0      0.25   0     0.5   1     0     0
    lapse             0      0.25   0     0.5   0     1     0.25
    life_catastrophe  0.25   0      0.25  0.25  0     0.25  1
""")
# Art 151(3).
SLT_HEALTH = matrix("""
    health_mortality   1      -0.25  0.25  0.25  0     0
    health_longevity   -0.25  1      0     0.25  0.25  0.25
    health_disability  0.25   0      1     0.5   0     0
    health_expense     0.25   0.25   0.5   1     0.5   0.5
    health_revision    0      0.25   0     0.5   1     0
    health_lapse       0      0.25   0     0.5   0     1
""")
# Art 144(3).
HEALTH = matrix("""
    nslt         1     0.5   0.25
    slt          0.5   1     0.25
    catastrophe  0.25  0.25  1
""")
# Art 114(3).
NON_LIFE = matrix("""
    premium_reserve  1     0.25  0
    catastrophe      0.25  1     0
    lapse            0     0     1
""")
# Annex XIX: the factors in % for the provisions and for the written premiums.
MCR_NON_LIFE = {
    "medical_expense": (4.7, 4.7),
    "income_protection": (13.1, 8.5),
    "workers_compensation": (10.7, 7.5),
    "motor_liability": (8.5, 9.4),
    "other_motor": (7.5, 7.5),
    "marine": (10.3, 14),
    "property": (9.4, 7.5),
    "general_liability": (10.3, 13.1),
    "credit": (17.7, 11.3),
    "legal_expenses": (11.3, 6.6),
    "assistance": (18.6, 8.5),
    "miscellaneous": (18.6, 12.2),
    "casualty_reinsurance": (18.6, 15.9),
    "marine_reinsurance": (18.6, 15.9),
    "property_reinsurance": (18.6, 15.9),
    "health_reinsurance": (18.6, 15.9),
}
# Art 251(1).
MCR_LIFE = {
    "guaranteed_benefits": 0.037,
    "discretionary_benefits": -0.052,
    "unit_linked": 0.007,
    "other_life": 0.021,
    "capital_at_risk": 0.0007,
}

NATURAL = ["windstorm", "earthquake", "flood", "hail", "subsidence"]
MAN_MADE = ["fire", *(f"{risk}_catastrophe" for risk in ["motor", "marine", "aviation", "liability", "credit"])]
HEALTH_CATASTROPHES = ["mass_accident", "accident_concentration", "pandemic"]
LAPSES = ["lapse_up", "lapse_down", "lapse_mass"]
LEAVES = [
    *["interest_rate_up", "interest_rate_down", "equity", "property", "spread", "concentration", "currency"],
    *["default_type_1", "default_type_2"],
    *["mortality", "longevity", "disability", "expense", "revision", "life_catastrophe", *LAPSES],
    *(f"health_{risk}" for risk in ["mortality", "longevity", "expense", "revision", *LAPSES]),
    *["health_medical_expense", "health_income_protection", "health_premium_reserve", "health_nslt_lapse"],
    *HEALTH_CATASTROPHES,
    *["premium_reserve", "non_life_lapse", "non_proportional_catastrophe", "other_catastrophe", *NATURAL, *MAN_MADE],
]


def market(leaves):
    """Art 164 and 165. A choice: where the two scenarios tie, the fall counts."""
    up, down = leaves["interest_rate_up"], leaves["interest_rate_down"]
    correlations = matrix(MARKET.replace("A", "0" if up > down else "0.5"))
    charges = {risk: leaves[risk] for risk in correlations} | {"interest_rate": max(up, down)}
    return correlated(charges, correlations)


def default(leaves):
    """Art 189(1)."""
    one, two = leaves["default_type_1"], leaves["default_type_2"]
    return math.sqrt(one**2 + 1.5 * one * two + two**2)


def life(leaves):
    """Art 136 and 142(1)."""
    charges = {risk: leaves[risk] for risk in LIFE} | {"lapse": max(leaves[risk] for risk in LAPSES)}
    return correlated(charges, LIFE)


def health(leaves):
    """Art 144, 145, 151, 154, 159(1) and 160."""
    slt = {risk: leaves[risk] for risk in SLT_HEALTH}
    slt["health_disability"] = leaves["health_medical_expense"] + leaves["health_income_protection"]
    slt["health_lapse"] = max(leaves[f"health_{risk}"] for risk in LAPSES)
    parts = {
        "nslt": independent(leaves["health_premium_reserve"], leaves["health_nslt_lapse"]),
        "slt": correlated(slt, SLT_HEALTH),
        "catastrophe": independent(*(leaves[risk] for risk in HEALTH_CATASTROPHES)),
    }
    return correlated(parts, HEALTH)


def non_life_catastrophe(leaves):
    """Art 119, 120 and 128."""
    natural = independent(*(leaves[risk] for risk in NATURAL))
    man_made = independent(*(leaves[risk] for risk in MAN_MADE))
    return independent(natural + leaves["non_proportional_catastrophe"], man_made, leaves["other_catastrophe"])


def non_life(premium_reserve, catastrophe, lapse):
    """Art 114."""
    return correlated({"premium_reserve": premium_reserve, "catastrophe": catastrophe, "lapse": lapse}, NON_LIFE)


def basic_scr(charges, intangible_assets=0):
    """Art 87 and 203. A sub-module that isn't named is nil."""
    leaves = defaultdict(float, charges)
    modules = {
        "market": market(leaves),
        "default": default(leaves),
        "life": life(leaves),
        "health": health(leaves),
        "non_life": non_life(leaves["premium_reserve"], non_life_catastrophe(leaves), leaves["non_life_lapse"]),
    }
    return correlated(modules, MODULES) + 0.8 * intangible_assets


def operational(basic, volumes, unit_linked_expenses=0):
    """Art 204. The volumes of life business come without the unit-linked ones."""
    on_premiums = on_provisions = 0
    for row in volumes:
        premium_factor, provision_factor = (0.04, 0.0045) if row["business"] == "life" else (0.03, 0.03)
        on_premiums += premium_factor * row["earned_premium"]
        on_premiums += max(0, premium_factor * (row["earned_premium"] - 1.2 * row["previous_premium"]))
        on_provisions += provision_factor * max(0, row["provisions"])
    return min(0.3 * basic, max(on_premiums, on_provisions)) + 0.25 * unit_linked_expenses


def mcr(scr, volumes, absolute_floor):
    """Art 248 to 251."""
    linear = 0
    for row in volumes:
        if row["line"] in MCR_LIFE:
            linear += MCR_LIFE[row["line"]] * max(0, row["amount"])
        else:
            alpha, beta = MCR_NON_LIFE[row["line"]]
            linear += alpha / 100 * max(0, row["amount"]) + beta / 100 * max(0, row["premium"])
    return max(min(max(linear, 0.25 * scr), 0.45 * scr), absolute_floor)
