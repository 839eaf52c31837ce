"""Gashes and cam relief, alike on hobs and form cutters."""
