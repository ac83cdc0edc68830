"""The report's pictures. Each function takes results and gives a matplotlib Figure."""
