"""Reasons, remedies, findings, comparisons and the sign-off."""
