"""Bad tables of the charge for default. The rule files hold the plain cases."""

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput
from proportia.calculators.counterparty import rating_classes


def test_an_exposure_without_a_charge_rate_is_named():
    exposures = pd.DataFrame({"rating": ["AA", "BB"], "loss_given_default": 100})
    with pytest.raises(BadInput, match="BB has no charge rate") as fault:
        rating_classes.default(exposures, pd.DataFrame([{"rating": "AA", "charge_rate": 0.01}]))
    assert fault.value.row == 1
