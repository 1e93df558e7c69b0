"""From the user's files to a checked submission, and back."""
