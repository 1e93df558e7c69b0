"""Interest rate risk, Art 165 to 167. Both tables, in % by maturity, were read in the text of 2015."""

from second_calculation.arithmetic import interpolated

MATURITIES = [*range(1, 21), 90]
INCREASES = [70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26, 20]
DECREASES = [75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29, 20]


def increased(rate, time):
    share = interpolated(dict(zip(MATURITIES, INCREASES, strict=True)), time) / 100
    return rate + max(rate * share, 0.01)


def decreased(rate, time):
    share = interpolated(dict(zip(MATURITIES, DECREASES, strict=True)), time) / 100
    return rate if rate < 0 else rate * (1 - share)


def charge(flows, spot_rates, stressed):
    """Choices: spot rates are interpolated linearly, a spread is not stressed, and a currency's gain counts as nil."""
    losses = {}
    for flow in flows:
        time, spread = flow["time"], flow.get("spread", 0)
        rate = flow.get("rate", interpolated(dict(enumerate(spot_rates, 1)), time))
        amount = flow["amount"] if flow["kind"] == "asset" else -flow["amount"]
        before = amount / (1 + rate + spread) ** time
        after = amount / (1 + stressed(rate, time) + spread) ** time
        losses[flow["currency"]] = losses.get(flow["currency"], 0) + before - after
    return sum(max(0, loss) for loss in losses.values())
