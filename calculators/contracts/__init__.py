"""What is valued and how: contract boundaries, valuation techniques and expenses."""
