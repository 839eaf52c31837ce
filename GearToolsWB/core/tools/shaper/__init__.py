"""Shaper cutters, in the sizes of GOST 9323.

The choice gives the size, and the life the shifts when new and worn. Pinion, grinding and mounting
are alike on a cutter that is designed and on one from a catalog.
"""
