"""Ports and sea distances."""
