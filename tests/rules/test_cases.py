"""Cases that were worked out from the source texts apart from the product, through the public functions."""

import functools

import pytest
import yaml

import proportia
from support.examples import decision_on, submission_for
from support.law import validate
from support.shared import SHARED, shared


@functools.cache
def cases(name):
    return yaml.safe_load(shared(f"cases/{name}.yaml").read_text(encoding="utf-8"))


def each_case(name, title):
    """Without the shared folder there is one parameter, which skips with the reason."""
    if not (SHARED / f"cases/{name}.yaml").exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason="../shared/cases is not beside the checkout"))]
    return [pytest.param(case, id=title.format(**case)) for case in cases(name)]


@pytest.mark.parametrize("case", each_case("results", "{rulebook}-{method}"))
def test_result(case):
    raw = submission_for(case["rulebook"], case["method"], case["facts"] | {"business": case["business"]})
    assert decision_on(proportia.assess(validate(raw)), case["method"]).result == case["result"]


@pytest.mark.parametrize("case", each_case("verdicts", "{about}"))
def test_verdicts(case, tmp_path):
    file = tmp_path / "submission.yaml"
    file.write_text(yaml.safe_dump(case["submission"]), encoding="utf-8")
    assessment = proportia.assess(proportia.load(file))

    assert sorted((d.segment, d.verdict) for d in assessment.decisions) == sorted(case["verdicts"].items())
    if "route" in case:
        assert {limit.id: limit.route for limit in assessment.limits}["technical_provisions"] == case["route"]
