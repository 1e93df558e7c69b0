"""Eligibility, limits, the choice and the verdicts."""
