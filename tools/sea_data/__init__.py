"""Builds the ports and the sea network that `shipecon.sea` ships. `python -m tools.sea_data` runs it all."""
