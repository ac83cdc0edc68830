"""One module for each chapter. Each takes a Vessel, and `book` for the extra detail of the report."""
