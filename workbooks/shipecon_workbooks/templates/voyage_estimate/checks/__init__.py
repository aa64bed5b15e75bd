"""What is still to be typed, what stops the estimate, and what looks wrong."""
