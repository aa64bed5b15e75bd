"""The sheets that the user types in and reads."""
