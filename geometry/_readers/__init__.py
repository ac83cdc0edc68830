"""One reader for each family of formats. `registry` chooses among them."""
