"""What emissions rate and cost."""
