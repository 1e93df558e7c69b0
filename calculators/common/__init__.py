"""What calculators of several risks share: curves, correlations, decision tables and checks of tables."""
