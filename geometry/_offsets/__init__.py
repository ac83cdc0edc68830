"""Tables of offsets: their layouts, and the surface through them."""
