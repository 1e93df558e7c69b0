"""The few sums that several risks share."""

import math


def matrix(text):
    """A correlation matrix as the law prints it: each line is a name and its whole row."""
    lines = [line.split() for line in text.strip().splitlines()]
    names = [line[0] for line in lines]
    return {line[0]: dict(zip(names, map(float, line[1:]), strict=True)) for line in lines}


def correlated(charges, correlations):
    total = 0
    for i in charges:
        for j in charges:
            total += correlations[i][j] * charges[i] * charges[j]
    return math.sqrt(total)


def independent(*charges):
    return math.sqrt(sum(charge**2 for charge in charges))


def interpolated(table, x):
    """Linear between the table's points, and flat beyond its ends."""
    points = sorted(table)
    if x <= points[0]:
        return table[points[0]]
    if x >= points[-1]:
        return table[points[-1]]
    below = max(point for point in points if point <= x)
    above = min(point for point in points if point > x)
    return table[below] + (table[above] - table[below]) * (x - below) / (above - below)


def discount(spot_rates, year):
    return 1 if year == 0 else (1 + spot_rates[year - 1]) ** -year


def value_at(start, flows, spot_rates):
    """The value after `start` years, at forward rates, of what remains of flows at the ends of years 1, 2, 3, …"""
    total = 0
    for year, flow in enumerate(flows, 1):
        if year > start:
            total += flow * discount(spot_rates, year) / discount(spot_rates, start)
    return total
