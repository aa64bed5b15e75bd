"""Capital and a ship's whole life."""
