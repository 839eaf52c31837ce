"""Hobs, in the sizes of GOST 9324 and with the profiles of DIN 3972.

The rack gives the tooth form and the thread wraps it on a worm; length, gashing and body follow.
"""
