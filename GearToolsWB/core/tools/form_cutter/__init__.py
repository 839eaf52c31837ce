"""Disc cutters and end mills that copy a tooth space, for one wheel or from a set."""
