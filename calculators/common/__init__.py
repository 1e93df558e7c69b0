"""What several calculators share: curves, correlations, decision tables, checks and wording."""
