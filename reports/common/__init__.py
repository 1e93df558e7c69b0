"""The wording, outline, tables and formulas that every output shares."""
