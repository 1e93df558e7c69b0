"""The charge for counterparty default."""
