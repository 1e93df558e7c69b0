"""The pack as a Word document."""
