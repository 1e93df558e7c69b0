"""The screen: what is open, what is closed and why, and that trying a method changes nothing."""

import pytest

import proportia
from proportia.engine.model import InputError
from proportia.engine.pipeline import decide, screen
from support.law import LIBRARY, library_with, load_rulebook, rulebook_ids, validate
from support.shared import ROOT

LONGEVITY = {"longevity_provisions": 1_000_000, "mortality_rate": 0.02, "liability_duration": 3}


def firm(*segments, rulebook="eu-2015", methods=None, **facts):
    undertaking = {"name": "Example Mutual", "valuation_date": "2025-12-31", "currency": "EUR", "facts": facts}
    undertaking |= {} if methods is None else {"methods": methods}
    return validate({"format": 1, "rulebook": rulebook, "undertaking": undertaking, "segments": list(segments)})


def line(name="Motor", business="non_life", best_estimate=1_000_000, methods=None, **facts):
    listed = {} if methods is None else {"methods": methods}
    return {"id": name, "business": business, "gross_best_estimate": best_estimate, "facts": facts} | listed


def prospects(submission):
    return {(it.segment, it.id or it.method): it for it in screen(submission, LIBRARY).methods}


def open_methods(submission):
    return {it.method for it in prospects(submission).values() if it.outlook == "open"}


@pytest.mark.parametrize("rulebook", rulebook_ids())
def test_every_method_appears_and_none_for_life_is_open_to_a_non_life_firm(rulebook):
    submission, methods = firm(line(), rulebook=rulebook), load_rulebook(rulebook).methods
    found = prospects(submission).values()
    assert {it.method for it in found} == set(methods)
    assert {it.outlook for it in found if methods[it.method].business == "life"} == {"closed"}
    assert 3 <= sum(it.leads for it in found) <= 12
    assert all(it.reason for it in found)


@pytest.mark.parametrize(
    ("facts", "closed"),
    [
        ({"is_captive": False}, {"captive_spread", "captive_premium_reserve", "captive_concentration"}),
        ({"all_recoverables": 0}, {"reinsurer_expected_loss", "net_by_paid_claims", "rme_reinsurance"}),
        ({"balance_sheet_bonds": 0}, {"spread_bonds", "unrated_bonds_cqs3"}),
    ],
)
def test_what_the_return_shows_closes_methods_and_a_blank_does_not(facts, closed):
    assert closed <= open_methods(firm(line()))
    assert closed.isdisjoint(open_methods(firm(line(), **facts)))


def test_a_method_for_captives_leads_only_for_a_known_captive():
    def leading(**facts):
        return {it.method for it in prospects(firm(line(), **facts)).values() if it.leads and "captive" in it.method}

    assert not leading()
    assert leading(is_captive=True)


def test_reinsurance_is_weighed_by_each_segments_recoverables():
    found = prospects(firm(line("Kept", net_best_estimate=1_000_000), line("Ceded", net_best_estimate=600_000)))
    assert found["Kept", "net_by_paid_claims"].reason == "The segment has no reinsurance recoverables."
    assert found["Ceded", "net_by_paid_claims"].at_stake.amount == 400_000


def test_relevance_neither_closes_a_listed_method_nor_changes_its_verdict():
    listed = [{"method": "spread_bonds"}]
    with_none, unknown = firm(line(), methods=listed, balance_sheet_bonds=0), firm(line(), methods=listed)
    assert prospects(with_none)[None, "spread_bonds"].outlook == "open"
    assert decide(with_none, LIBRARY).decisions == decide(unknown, LIBRARY).decisions


def test_the_result_is_given_where_the_data_suffice_and_the_rest_is_asked_for():
    found = prospects(firm(line("Annuities", "life", **LONGEVITY), rulebook="qis4"))["Annuities", "life_longevity"]
    assert found.result == 16_500  # 25% × 2% × 1.1 × 3 × 1,000,000
    assert "average_age" in found.missing
    assert set(found.missing).isdisjoint(LONGEVITY)


def test_a_failed_condition_closes_with_its_figure():
    young = line("Annuities", "life", average_age=59, **LONGEVITY)
    found = prospects(firm(young, rulebook="qis4"))["Annuities", "life_longevity"]
    assert (found.outlook, found.missing) == ("closed", ())
    assert "found: 59" in found.reason


def test_a_listed_method_keeps_its_own_facts_and_each_entry_is_shown():
    entries = [
        {"method": "life_longevity", "id": "old", "facts": LONGEVITY},
        {"method": "life_longevity", "id": "older", "facts": LONGEVITY | {"longevity_provisions": 2_000_000}},
    ]
    found = prospects(firm(line("Annuities", "life", methods=entries), rulebook="qis4"))
    assert [found["Annuities", it].result for it in ("old", "older")] == [16_500, 33_000]
    assert ("Annuities", "life_longevity") not in found


@pytest.mark.parametrize("methods", [None, [{"method": "risk_margin_proportional"}]])
def test_a_rejected_input_stops_one_method_and_not_the_screen(methods):
    short_curve = firm(line(methods=methods, segment_scr=100, net_run_off=[3, 2, 1]), spot_rates=[0.02])
    with pytest.raises(InputError):
        decide(short_curve, LIBRARY)
    found = prospects(short_curve)["Motor", "risk_margin_proportional"]
    assert found.result is None
    assert "Risk-free spot rates" in found.obstacle


def test_a_house_rule_closes_a_method_and_says_so(tmp_path):
    (tmp_path / "house").mkdir()
    (tmp_path / "house/rules.yaml").write_text(
        "- {house_rule: small, says: Only for small firms, cite: Board minute 4, methods: spread_bonds,\n"
        "   conditions: [{fact: total_scr, at_most: 100, says: The SCR is small}]}\n"
    )
    path = tmp_path / "firm.json"
    path.write_text(firm(line(), total_scr=101).model_copy(update={"house_rules": "house"}).model_dump_json())
    found = prospects(proportia.load(path))[None, "spread_bonds"]
    assert (found.outlook, found.by_house_rule) == ("closed", True)
    assert "house rules" in found.reason


@pytest.mark.parametrize("path", sorted((ROOT / "fixtures").glob("*.yaml")), ids=lambda path: path.stem)
def test_it_agrees_with_the_assessment_on_what_is_listed(path):
    submission = proportia.load(path)
    found = prospects(submission)
    for decision in (it for it in decide(submission, LIBRARY).decisions if not it.item):
        prospect = found[decision.segment, decision.id or decision.method]
        assert (prospect.outlook == "closed") == (decision.verdict == "refused"), decision.name
        assert prospect.result == decision.result
        assert prospect.error == (decision.error.size if decision.error else prospect.error)


def test_a_number_means_the_same_whatever_else_the_file_holds():
    before, after = prospects(firm(line())), prospects(firm(line("Annuities", "life"), line(), is_captive=False))
    assert {key: it.number for key, it in before.items() if it.number}.items() <= {
        key: it.number for key, it in after.items()
    }.items()
    numbers = [it.number for it in after.values()]
    assert len(set(numbers)) == len(numbers)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("topics: Market risks", "no topic 'Market risks'"),
        ("charges: markets", "no risk 'markets'"),
        ("weighed_by: is_captive", "not an amount of money"),
        ("not_when: {fact: is_captive, is: false}", "go together"),
        ("not_when: {output: result, at_most: 0}, because: Nil", "can read no output"),
    ],
)
def test_the_loader_checks_relevance(tmp_path, entry, cause):
    with pytest.raises(InputError, match=cause):
        library_with(tmp_path, {"eu-2015/96-more.yaml": f"- {{relevance: more, {entry}}}\n"}).rulebook("eu-2015")
