"""Manoeuvring."""
