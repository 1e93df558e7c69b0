"""The justification pack, as a page and as a PDF."""
