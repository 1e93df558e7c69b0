"""The submission as an Excel workbook."""
