"""Writes submissions and changes stored ones, whole or not at all."""
