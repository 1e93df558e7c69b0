"""Premium and reserve risk, Art 115 to 117 and 146 to 148."""

import math

from second_calculation.arithmetic import correlated, matrix

# Annexes II and XIV, read in the amended text: the deviations in % for gross premium risk and for reserve risk.
DEVIATIONS = {
    "motor_liability": (10, 9),
    "other_motor": (8, 8),
    "marine": (15, 11),
    "property": (8, 10),
    "general_liability": (14, 11),
    "credit": (19, 17.2),
    "legal_expenses": (8.3, 5.5),
    "assistance": (6.4, 22),
    "miscellaneous": (13, 20),
    "casualty_reinsurance": (17, 20),
    "marine_reinsurance": (17, 20),
    "property_reinsurance": (17, 20),
    "medical_expense": (5, 5.7),
    "income_protection": (8.5, 14),
    "workers_compensation": (9.6, 11),
    "health_reinsurance": (17, 17),
}
# Annex IV, read in the text of 2015.
NON_LIFE = matrix("""
    motor_liability       1    0.5  0.5  0.25 0.5  0.25 0.5  0.25 0.5 0.25 0.25 0.25
    other_motor           0.5  1    0.25 0.25 0.25 0.25 0.5  0.5  0.5 0.25 0.25 0.25
    marine                0.5  0.25 1    0.25 0.25 0.25 0.25 0.5  0.5 0.25 0.5  0.25
    property              0.25 0.25 0.25 1    0.25 0.25 0.25 0.5  0.5 0.25 0.5  0.5
    general_liability     0.5  0.25 0.25 0.25 1    0.5  0.5  0.25 0.5 0.5  0.25 0.25
    credit                0.25 0.25 0.25 0.25 0.5  1    0.5  0.25 0.5 0.5  0.25 0.25
    legal_expenses        0.5  0.5  0.25 0.25 0.5  0.5  1    0.25 0.5 0.5  0.25 0.25
    assistance            0.25 0.5  0.5  0.5  0.25 0.25 0.25 1    0.5 0.25 0.25 0.5
    miscellaneous         0.5  0.5  0.5  0.5  0.5  0.5  0.5  0.5  1   0.25 0.5  0.25
    casualty_reinsurance  0.25 0.25 0.25 0.25 0.5  0.5  0.5  0.25 0.25 1   0.25 0.25
    marine_reinsurance    0.25 0.25 0.5  0.5  0.25 0.25 0.25 0.25 0.5 0.25 1    0.25
    property_reinsurance  0.25 0.25 0.25 0.5  0.25 0.25 0.25 0.5  0.25 0.25 0.25 1
""")
# Annex XV, read in the amended text.
HEALTH = matrix("""
    medical_expense       1    0.5  0.5  0.5
    income_protection     0.5  1    0.5  0.5
    workers_compensation  0.5  0.5  1    0.5
    health_reinsurance    0.5  0.5  0.5  1
""")
# Art 117(3): segments 1, 4 and 5.
EASED_BY_REINSURANCE = ["motor_liability", "property", "general_liability"]
# Annex III(5), read in the text of 2015: segments 6, 10, 11 and 12, and health segment 4.
NEVER_DIVERSIFIED = ["credit", *(f"{name}_reinsurance" for name in ["casualty", "marine", "property", "health"])]


def deviations(row):
    for_premium, for_reserve = (percent / 100 for percent in DEVIATIONS[row["segment"]])
    if row["segment"] in EASED_BY_REINSURANCE and row.get("non_proportional_cover", True):
        for_premium *= 0.8
    return row.get("premium_deviation", for_premium), row.get("reserve_deviation", for_reserve)


def charge(rows, correlations=NON_LIFE):
    volume, weighted = 0, {}
    for row in rows:
        premium, reserve = row["premium_volume"], max(0, row["reserve_volume"])
        if premium + reserve == 0:
            continue
        for_premium, for_reserve = deviations(row)
        p, r = for_premium * premium, for_reserve * reserve
        deviation = math.sqrt(p**2 + p * r + r**2) / (premium + reserve)
        diversification = row.get("diversification", 1)
        if row["segment"] in NEVER_DIVERSIFIED or "premium_deviation" in row or "reserve_deviation" in row:
            diversification = 1  # Annex III(5) to (7).
        segment_volume = (premium + reserve) * (0.75 + 0.25 * diversification)
        volume += segment_volume
        weighted[row["segment"]] = deviation * segment_volume
    if volume == 0:
        return 0
    overall_deviation = correlated(weighted, correlations) / volume
    return 3 * overall_deviation * volume
