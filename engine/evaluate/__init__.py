"""Facts, calculations and conditions."""
