"""Calculations on the firm as a whole: captives, size, and the equivalent scenario."""
