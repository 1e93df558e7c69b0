"""Small builders for raw submissions, and ways to read their assessments."""

import proportia
from support.law import validate

SIMPLE = {"contracts_not_complex": True, "risk_simple": True}
TP, SCR = "technical_provisions", "scr"
M = 1_000_000


def _given(**values):
    return {key: value for key, value in values.items() if value is not None}


def method(name="own_method", amount=None, facts=None, **keys):
    return _given(method=name, amount=amount, facts=facts, **keys)


def charge(amount, risk="property", **keys):
    return method("own_scr_method", amount, {"risk": risk}, **keys)


def segment(name, best_estimate, *methods, business="non_life", facts=None, **keys):
    """Attested as simple unless `facts` says otherwise, where None removes a fact."""
    facts = _given(**SIMPLE | (facts or {}))
    keys |= {"gross_best_estimate": best_estimate, "facts": facts, "methods": list(methods)}
    return _given(id=name, business=business, **keys)


def waiver(limit=TP, reasons="The book is in run-off.", criteria="Claims are capped."):
    return _given(limit=limit, reasons=reasons, criteria=criteria)


def submission(*segments, methods=(), waivers=(), currency="EUR", amounts_in="units", **facts):
    undertaking = {
        "name": "Example Mutual",
        "valuation_date": "2025-12-31",
        "currency": currency,
        "amounts_in": amounts_in,
        "facts": _given(**facts),
        "methods": None if methods is None else list(methods),
    }
    return {
        "format": 1,
        "rulebook": "qis4",
        "undertaking": undertaking,
        "segments": list(segments),
        "waivers": list(waivers),
    }


def assess(raw):
    return proportia.assess(validate(raw))


def assessed(*segments, **keys):
    return assess(submission(*segments, **keys))


def verdicts(assessment):
    """By segment; a segment with several decisions has them as `segment/method`."""
    segments = [each.segment for each in assessment.decisions]
    return {
        each.segment if segments.count(each.segment) == 1 else f"{each.segment}/{each.method}": each.verdict
        for each in assessment.decisions
    }


def decision(assessment, name):
    (found,) = (each for each in assessment.decisions if each.segment == name)
    return found


def limit(assessment, name=TP):
    (found,) = (each for each in assessment.limits if each.id == name)
    return found


def routes(assessment, name=TP):
    return {route.id: route for route in limit(assessment, name).routes}
