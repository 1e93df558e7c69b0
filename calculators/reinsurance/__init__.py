"""Recoverables, and provisions net of reinsurance."""
