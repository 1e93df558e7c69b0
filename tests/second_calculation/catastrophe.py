"""Natural perils by zone, fire, and non-life lapse. All read in the text of 2015.

The annexes' factors, weights and correlations of the zones are the firm's inputs, so there is no table here.
"""

import itertools
import math
from fractions import Fraction

RADIUS = 200  # Art 132(2), in metres.


def specified_loss(factor, zones, correlations):
    """Art 121(5) and (6), and their like for the other perils."""
    total = 0
    for i in zones:
        for j in zones:
            correlation = 1 if i is j else correlations[frozenset([i["zone"], j["zone"]])]
            total += correlation * i["weight"] * i["sum_insured"] * j["weight"] * j["sum_insured"]
    return factor * math.sqrt(total)


def _fit_in_circle(*points):
    """Whether the smallest circle around three points, which need not differ, is no larger than the law's."""
    sides = [(p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 for p, q in itertools.combinations(points, 2)]
    a, b, c = sorted(sides)  # Squared, so that the arithmetic is exact.
    if a + b <= c:
        return c <= (2 * RADIUS) ** 2
    return a * b * c <= RADIUS**2 * (4 * a * b - (a + b - c) ** 2)


def fire(buildings):
    """Art 132, trying every set of buildings. By Helly's theorem a set fits in a circle if every three of it do.

    A choice: a building is a point.
    """
    places = [(Fraction(str(each["east"])), Fraction(str(each["north"]))) for each in buildings]
    numbers = range(len(buildings))
    fits = {
        three: _fit_in_circle(*(places[i] for i in three))
        for three in itertools.combinations_with_replacement(numbers, 3)
    }
    largest = 0
    for size in range(1, len(buildings) + 1):
        for chosen in itertools.combinations(numbers, size):
            if all(fits[three] for three in itertools.combinations_with_replacement(chosen, 3)):
                largest = max(largest, sum(buildings[i]["sum_insured"] for i in chosen))
    return largest


def lapse(strains):
    """Art 118(1)(a) and 150(1)(a)."""
    return sum(0.4 * strain for strain in strains if strain > 0)
