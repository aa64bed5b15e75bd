"""A list under a desk's own headings, whether it comes from a file or from a range."""
