"""Eligibility, limits, the choice and the verdicts."""

from proportia.engine.decide.choice.search import load_solver
from proportia.engine.decide.eligibility import eligibility_of
from proportia.engine.decide.limits import firm_limits
from proportia.engine.decide.selection import Selection
from proportia.engine.decide.verdicts import Verdicts

__all__ = ["Selection", "Verdicts", "eligibility_of", "firm_limits", "load_solver"]
