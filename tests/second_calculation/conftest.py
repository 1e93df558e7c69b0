import random

import pytest

pytest.register_assert_rewrite("second_calculation.comparison")


@pytest.fixture
def draw(request):
    """A source of random numbers that depends on nothing but the test's name and its seed."""
    return random.Random(request.node.name)
