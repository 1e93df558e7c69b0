"""What a user fills in: a blank form, its questions, and the next period's."""
