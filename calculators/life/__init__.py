"""Life provisions, and the charges for life and health risk."""
