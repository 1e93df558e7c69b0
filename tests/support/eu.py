"""A small EU insurer that is ready to submit, and ways to change it."""

import copy

from support.submissions import M, assess


def said(value, **more):
    return {"value": value, "evidence": "Memo, section 2", "by": "Actuarial function", "date": "2025-11-28"} | more


JUDGED = {"error_evaluated": said(True), "error_material": said(False)}
FIRM = {
    "jurisdiction": "eu",
    "total_scr": 10 * M,
    "eligible_own_funds": 60 * M,
    "uses_standard_formula": said(True),
    "margin_without_adjustments": said(True),
    "risks_assessed": said(True),
}
# At no interest, level 2 gives 6% of 1m × (1 + 0.5 + 0.1) = 96,000, and level 3 gives 60,000 for each year of duration.
MARGIN = {
    "segment_scr": M,
    "net_run_off": [10 * M, 5 * M, M],
    "spot_rates": [0, 0, 0],
    "full_projection_needed": said(False),
    "best_estimate_effect_assessed": said(True),
    "deviation_immaterial": said(True),
    "duration_meaningful": said(True),
}


def _given(facts):
    return {name: it for name, it in facts.items() if it is not None}


def entry(method="own_method", amount=None, in_use=True, priority=1, **facts):
    """Judged to have an immaterial error, unless `facts` says otherwise. None removes a fact."""
    return _given(
        {"method": method, "amount": amount, "in_use": in_use, "priority": priority, "facts": _given(JUDGED | facts)}
    )


def line(name, *methods, business="non_life", best_estimate=30 * M, **facts):
    return {
        "id": name,
        "business": business,
        "gross_best_estimate": best_estimate,
        "facts": _given(facts),
        "methods": list(methods),
    }


def insurer(*segments, methods=(), policy=None, rulebook="eu-2015", date="2025-12-31", **facts):
    """`policy` is one absolute bound for both limits, or the whole of `materiality`."""
    undertaking = {
        "name": "Example Mutual",
        "valuation_date": date,
        "currency": "EUR",
        "facts": _given(FIRM | facts),
        "methods": list(methods),
    }
    if isinstance(policy, int | float):
        policy = {limit: {"absolute": policy} for limit in ("technical_provisions", "scr")}
    raw = {"format": 1, "rulebook": rulebook, "undertaking": undertaking, "segments": list(segments or [line("A")])}
    return copy.deepcopy(raw | {"materiality": policy or {}})


def assessed(*segments, **keys):
    return assess(insurer(*segments, **keys))


def first(assessment, method=None):
    return next(it for it in assessment.decisions if method in (None, it.method))


def blocking(assessment):
    return {it.code for it in assessment.findings if it.blocks}
