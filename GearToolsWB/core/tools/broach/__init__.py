"""Internal broaches, for holes with the limits of ISO 286 and ISO 4156.

The job says what is to be cut. The search rates options, lays out teeth and splits them into
passes; the profile is the shape of each pass.
"""
