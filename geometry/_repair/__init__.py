"""From the triangles of a file to the closed surface that the sea touches."""
