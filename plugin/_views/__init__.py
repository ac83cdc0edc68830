"""The same results as terminal text, a page, sheets and drawings."""
