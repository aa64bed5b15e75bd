"""What follows from what is typed: figures from text, and a ship, a cargo and miles from names."""
