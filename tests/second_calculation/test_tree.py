"""The SCR and the MCR from the filed charges, and several errors at once."""

from second_calculation import catastrophe, draws, premium_reserve, spread, tree
from second_calculation.comparison import CAPTIVE, Filing, agree, assessed, cases, decided, measured, money, some, used


def mcr_facts(draw, scr):
    """Volumes that put the linear MCR below, inside or above the corridor."""
    size = scr * draw.choice([0.2, 0.8, 0.8, 3])

    def volume():
        return money(draw, size) * draw.choice([1, 1, 1, 1, -1])

    rows = [{"line": line, "amount": volume(), "premium": volume()} for line in some(draw, tree.MCR_NON_LIFE, 8)]
    rows += [{"line": line, "amount": volume()} for line in some(draw, tree.MCR_LIFE, 5)]
    return {"mcr_volumes": rows, "mcr_absolute_floor": money(draw, scr * draw.choice([0.2, 0.2, 1.5]))}


@cases(6)
def test_scr_and_mcr_as_filed(draw):
    filing = Filing(draw)
    if draw.random() < 0.2:
        filing.leaves["interest_rate_down"] = filing.leaves["interest_rate_up"]
    mcr = mcr_facts(draw, filing.scr())

    capital = assessed(filing.facts() | mcr).capital

    agree("Basic SCR", capital.basic_scr, filing.basic_scr())
    agree("operational risk", capital.working.outputs["operational"], filing.operational())
    agree("SCR", capital.scr, filing.scr())
    agree("MCR", capital.mcr, tree.mcr(filing.scr(), mcr["mcr_volumes"], mcr["mcr_absolute_floor"]))


@cases(2)
def test_joint_effect_of_several_errors(draw):
    """Two segments' errors fall in the same sub-module, and add up there."""
    facts = CAPTIVE | {"bonds": draws.bonds(draw, 8), "segment_volumes": draws.segment_volumes(draw, 3)}
    methods = [used("spread_bonds", unit_linked_provisions_rise=0), used("captive_premium_reserve")]
    first = assessed(facts, methods)
    filed = {"spread": decided(first, "spread_bonds").result, "non_life_lapse": 0}
    filed["premium_reserve"] = decided(first, "captive_premium_reserve").result
    full = {"spread": spread.charge(facts["bonds"]), "non_life_lapse": 0}
    full["premium_reserve"] = premium_reserve.charge(facts["segment_volumes"])
    segments = []
    for name in ("Home", "Motor"):
        strains = [money(draw), -money(draw)]
        filed["non_life_lapse"] += catastrophe.lapse([sum(strains)])
        full["non_life_lapse"] += catastrophe.lapse(strains)
        rows = [{"name": f"Policy {n}", "group": "All", "strain": strain} for n, strain in enumerate(strains)]
        segment = {"id": name, "business": "non_life", "gross_best_estimate": 1, "facts": {"lapse_strains": rows}}
        segments.append(segment | {"methods": [used("non_life_lapse_grouping", catastrophe.lapse([sum(strains)]))]})

    filing = Filing(draw, **filed)
    mcr, own_funds = mcr_facts(draw, filing.scr()), money(draw, 3 * filing.scr())
    assessment = assessed(facts | filing.facts() | mcr | {"eligible_own_funds": own_funds}, methods, segments)

    capital, scr_full = assessment.capital, filing.scr(**full)
    understated = {leaf: charge for leaf, charge in full.items() if charge > filed[leaf]}
    alone = filing.scr() - filing.scr(spread=full["spread"])
    agree("effect on the SCR", measured(assessment, "spread_bonds").in_scr, alone)
    agree("SCR in full", capital.scr_full, scr_full)
    agree("joint effect", capital.joint_effect, filing.scr() - scr_full)
    agree("understating effect", capital.understating_effect, filing.scr() - filing.scr(**understated))
    agree("MCR in full", capital.mcr_full, tree.mcr(scr_full, mcr["mcr_volumes"], mcr["mcr_absolute_floor"]))
    agree("ratio in full, in millionths", capital.ratio_full * 1e6, own_funds / scr_full * 1e6)
