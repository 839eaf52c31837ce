"""Wheels whose teeth run along a circular arc, as a face cutter head leaves them."""
