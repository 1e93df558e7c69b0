"""The charges for market risk."""
