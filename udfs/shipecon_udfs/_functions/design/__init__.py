"""Sizing, pricing and optimising a newbuilding."""
