"""The standard formula in full, against which the error of a simplification is measured."""
