"""Recover an unknown cylindrical gear from what can be measured on it."""
