"""Wheels, racks and pairs."""
