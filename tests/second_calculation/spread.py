"""Spread risk on bonds and loans, Art 176 and 180. Each band is (the duration it starts above, a in %, b in %)."""

# Art 176(3) and (4), read in the amended text.
ORDINARY = {
    "step_0": [(0, 0, 0.9), (5, 4.5, 0.5), (10, 7.0, 0.5), (15, 9.5, 0.5), (20, 12.0, 0.5)],
    "step_1": [(0, 0, 1.1), (5, 5.5, 0.6), (10, 8.5, 0.5), (15, 11, 0.5), (20, 13.5, 0.5)],
    "step_2": [(0, 0, 1.4), (5, 7.0, 0.7), (10, 10.5, 0.5), (15, 13.0, 0.5), (20, 15.5, 0.5)],
    "step_3": [(0, 0, 2.5), (5, 12.5, 1.5), (10, 20.0, 1.0), (15, 25.0, 1.0), (20, 30.0, 0.5)],
    "step_4": [(0, 0, 4.5), (5, 22.5, 2.5), (10, 35.0, 1.8), (15, 44.0, 0.5), (20, 46.6, 0.5)],
    "step_5": [(0, 0, 7.5), (5, 37.5, 4.2), (10, 58.5, 0.5), (15, 61.0, 0.5), (20, 63.5, 0.5)],
    "step_6": [(0, 0, 7.5), (5, 37.5, 4.2), (10, 58.5, 0.5), (15, 61.0, 0.5), (20, 63.5, 0.5)],
    "unrated": [(0, 0, 3), (5, 15, 1.7), (10, 23.5, 1.2), (20, 35.5, 0.5)],
}
# Art 180(1), read in the text of 2015.
COVERED = {"step_0": [(0, 0, 0.7), (5, 3.5, 0.5)], "step_1": [(0, 0, 0.9), (5, 4.5, 0.5)]}
# Art 180(3), read in the text of 2015.
SOVEREIGN = {
    "step_0": [(0, 0, 0)],
    "step_1": [(0, 0, 0)],
    "step_2": [(0, 0, 1.1), (5, 5.5, 0.6), (10, 8.4, 0.5), (15, 10.9, 0.5), (20, 13.4, 0.5)],
    "step_3": [(0, 0, 1.4), (5, 7.0, 0.7), (10, 10.5, 0.5), (15, 13.0, 0.5), (20, 15.5, 0.5)],
    "step_4": [(0, 0, 2.5), (5, 12.5, 1.5), (10, 20.0, 1.0), (15, 25.0, 1.0), (20, 30.0, 0.5)],
    "step_5": [(0, 0, 4.5), (5, 22.5, 2.5), (10, 35.0, 1.8), (15, 44.0, 0.5), (20, 46.5, 0.5)],
    "step_6": [(0, 0, 4.5), (5, 22.5, 2.5), (10, 35.0, 1.8), (15, 44.0, 0.5), (20, 46.5, 0.5)],
}


def stress(bond):
    kind, step = bond.get("kind", "ordinary"), bond["step"]
    if kind == "exempt":
        return 0
    if kind == "other":
        return bond["stress"]
    bands = ORDINARY[step]
    if kind == "covered" and step in COVERED:
        bands = COVERED[step]
    if kind == "sovereign" and step in SOVEREIGN:
        bands = SOVEREIGN[step]
    duration = max(bond["duration"], 1)
    start, a, b = [band for band in bands if duration > band[0]][-1]
    return min((a + b * (duration - start)) / 100, 1)


def charge(bonds):
    return sum(bond["value"] * stress(bond) for bond in bonds)
