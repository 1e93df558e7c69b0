"""The risk margin, at each level of simplification."""
