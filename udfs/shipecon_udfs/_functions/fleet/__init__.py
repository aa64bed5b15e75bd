"""Ships against cargoes."""
