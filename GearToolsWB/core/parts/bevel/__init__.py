"""Straight bevel pairs and their wheels, with spherical involute flanks."""
