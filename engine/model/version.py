"""The version that each assessment records."""

VERSION = "0.1.0"
