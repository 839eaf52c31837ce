"""A bevel stage, recovered from measurements and rounded to GOST 12289 or a standard module."""
