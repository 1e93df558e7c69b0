"""Figures from the files that insurers already have."""
