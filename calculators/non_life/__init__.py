"""Non-life provisions and catastrophe risk."""
