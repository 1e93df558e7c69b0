"""Patterns from a triangle, and the provisions that they give."""

import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.non_life import payment_patterns
from proportia.calculators.reinsurance import treaty_terms
from support.standard_formula import outputs, rows, run

# Half is paid in the first year, 30% in the second and 20% in the third. The ultimates are 100, 200 and 400.
CELLS = [(2023, 0, 50), (2023, 1, 80), (2023, 2, 100), (2024, 0, 100), (2024, 1, 160), (2025, 0, 200)]
TRIANGLE = rows("origin development paid", *CELLS)


def test_patterns_of_a_new_year_and_of_what_is_outstanding():
    found = run(payment_patterns.from_triangle, {}, paid_triangle=TRIANGLE).data
    assert found["claims_pattern"] == pytest.approx([0.5, 0.3, 0.2])
    assert found["payment_pattern"] == pytest.approx([160 / 240, 80 / 240])
    with pytest.raises(NoResult, match="nothing to pay"):
        run(payment_patterns.from_triangle, {}, paid_triangle=[row | {"paid": 5} for row in TRIANGLE])


def test_a_net_triangle_is_discounted():
    found = run(treaty_terms.from_net_triangle, {}, net_paid_triangle=TRIANGLE, spot_rates=[0.21, 0.21])
    assert found.result == pytest.approx(160 / 1.1 + 80 / 1.1**3)


def test_the_premium_provision_is_the_formula_at_no_interest():
    assert payment_patterns.premium_provision(0.95, 1000, 400, 0.1, [0.6, 0.4], [0, 0]).result == pytest.approx(970)
    found = payment_patterns.premium_provision(0.95, 1000, 0, 0.1, [1], [0.21], past_combined_ratios=[1, 1.2])
    assert found.result == pytest.approx(1000)


def test_the_range_of_the_net_claims():
    assert outputs(treaty_terms.net_claims_range(1000, 0.2, 100, 300)) == {"low": 500, "high": 700}
    with pytest.raises(BadInput, match="exceed the cover"):
        treaty_terms.net_claims_range(1000, 0.2, 400, 300)
