"""Reads and writes the XML of an .xlsx file."""
