"""Spread, interest rate and concentration risk, each through to the SCR."""

from second_calculation import concentration, draws, interest_rate, spread
from second_calculation.comparison import CAPTIVE, Filing, agree, assessed, cases, curve, decided, measured, money, used


@cases(3)
def test_spread_risk(draw):
    name, rise = draw.choice(["spread_bonds", "captive_spread"]), draw.choice([0, money(draw, 50_000)])
    facts = CAPTIVE | {"bonds": draws.bonds(draw)}
    methods = [used(name, unit_linked_provisions_rise=rise)]
    full = spread.charge(facts["bonds"]) + (rise if name == "spread_bonds" else 0)

    filing = Filing(draw, spread=decided(assessed(facts, methods), name).result)
    assessment = assessed(facts | filing.facts(), methods)

    agree("spread", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, spread=full)


def cash_flows(draw):
    rows = {}
    for number in range(draw.randint(2, 14)):
        kind = ["asset", "best_estimate"][number] if number < 2 else draw.choice(["asset", "asset", "liability"])
        time = draw.choice([0.25, 1, 20, 90, 95, draw.randint(1, 20), round(draw.uniform(0.1, 100), 2)])
        row = {"item": f"Item {number}", "kind": kind, "currency": "EUR", "time": time, "amount": money(draw)}
        if draw.random() < 0.3:
            row["spread"] = round(draw.uniform(0, 0.03), 4)
        if number >= 2 and draw.random() < 0.3:
            row |= {"currency": draw.choice(["USD", "CHF"]), "rate": draw.choice([-0.005, 0, 0.01, 0.045])}
        rows[number] = row
    return list(rows.values())


@cases(3)
def test_interest_rate_risk(draw):
    name, methods = "captive_interest_rate", [used("captive_interest_rate")]
    flows, rates = cash_flows(draw), curve(draw, 100)
    facts = CAPTIVE | {"rate_cash_flows": flows, "spot_rates": rates}
    up = interest_rate.charge(flows, rates, interest_rate.increased)
    down = interest_rate.charge(flows, rates, interest_rate.decreased)

    simplified = decided(assessed(facts, methods), name).outputs
    filing = Filing(draw, interest_rate_up=simplified["up"], interest_rate_down=simplified["down"])
    assessment = assessed(facts | filing.facts(), methods)

    agree("interest rate", measured(assessment, name).full_calculation, max(up, down))
    filing.check(assessment, name, interest_rate_up=up, interest_rate_down=down)


def holdings(draw, bonds):
    """Shares the bonds among a few issuers, and gives other assets and the base."""
    for bond in bonds:
        state = bond.get("kind") in ("sovereign", "exempt")
        bond["issuer"] = f"{bond['kind']} state {draw.randint(1, 2)}" if state else f"Group {draw.randint(1, 6)}"
    others = [{"name": "Funds", "kind": "diversified", "value": money(draw)}]
    for number in range(draw.randint(1, 6)):
        row = {"name": f"Asset {number}", "kind": "ordinary", "value": money(draw, 3_000_000)}
        ratio = draw.choice([0.8, 0.95, 1, 1.22, 1.75, 1.96, 3, round(draw.uniform(0.9, 2), 3)])
        row |= draw.choice(
            [
                {"kind": "property"},
                {"kind": "covered", "step": draw.choice(["step_0", "step_1", "step_2"]), "issuer": "Group 1"},
                {"kind": "exempt", "issuer": "Group 2"},
                {"solvency_ratio": ratio},
                {"solvency_ratio": ratio, "issuer": "Group 3"},
                {"step": draw.choice(list(spread.ORDINARY)), "issuer": "Group 4"},
            ]
        )
        others.append(row)
    # An average step that is a whole number must not be rounded up.
    value = money(draw, 1_000_000)
    for step in (1, 2, 3):
        others.append({"name": f"Loan {step}", "kind": "ordinary", "issuer": "Even", "step": f"step_{step}"})
        others[-1]["value"] = value
    return others, round(sum(row["value"] for row in bonds + others), 2)


@cases(3)
def test_concentration_risk(draw):
    name, bonds, booked = "captive_concentration", draws.bonds(draw, 12), money(draw, 1_000_000)
    others, base = holdings(draw, bonds)
    full = concentration.charge(bonds + others, base)

    filing = Filing(draw, concentration=booked)
    facts = CAPTIVE | {"bonds": bonds, "other_assets": others, "concentration_base": base} | filing.facts()
    assessment = assessed(facts, [used(name, booked)])

    agree("concentration", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, concentration=full)


@cases(3)
def test_unrated_bonds_taken_as_step_3_move_spread_and_concentration(draw):
    name, bonds = "unrated_bonds_cqs3", draws.bonds(draw, 12, kinds=())
    bonds[0]["step"] = "unrated"
    others, base = holdings(draw, bonds)
    unrated = [bond for bond in bonds if bond["step"] == "unrated"]
    as_filed = [bond | {"step": "step_3"} if bond in unrated else bond for bond in bonds]

    filing = Filing(draw, spread=spread.charge(as_filed), concentration=concentration.charge(as_filed + others, base))
    facts = {"bonds": bonds, "other_assets": others, "concentration_base": base} | filing.facts()
    listed = [{column: bond[column] for column in ("name", "value", "duration")} for bond in unrated]
    assessment = assessed(facts, [used(name, bond_holdings=listed)])

    agree("unrated bonds", measured(assessment, name).full_calculation, spread.charge(unrated))
    in_full = {"spread": spread.charge(bonds), "concentration": concentration.charge(bonds + others, base)}
    filing.check(assessment, name, **in_full)
