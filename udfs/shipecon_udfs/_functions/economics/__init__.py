"""A bulk carrier's cost and profit by size and speed."""
