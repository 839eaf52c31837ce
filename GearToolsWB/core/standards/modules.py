"""The modules and diametral pitches in which gears and their cutters are made."""

from __future__ import annotations

# By how usual they are: the first and second series of ISO 54 and JIS B 1701-2, then rare ones.
MODULES = {
    1.0: (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20,
          25, 32, 40, 50),
    0.5: (0.15, 0.25, 0.35, 0.45, 0.55, 0.7, 0.75, 0.9, 1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5,
          5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45),
    0.1: (0.65, 1.6, 3.15, 3.25, 3.75, 4.25, 6.3, 6.5),
}  # fmt: skip
DIAMETRAL_PITCHES = {
    0.7: (2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24, 32, 48),
    0.1: (0.5, 0.75, 1, 1.25, 1.5, 1.75, 2.25, 3.5, 9, 11, 22, 40, 64, 72, 80, 96, 120),
}


# The other whole and half pitches, by how usual they are.
ODD_PITCHES = {
    0.06: (13, 15, 26, 28, 30, 36, 38, 42, 44, 56, 60, 100),
    0.02: (2.75, 4.5, 5.5, 6.5, 7.5, 8.5, 17, 19, 21, 23, 25, 27, 34, 46, 50, 128, 200),
    0.004: (*range(1, 121), *(half / 2 for half in range(1, 100, 2)), 150, 160, 180),
}
# In inches, and in millimeters.
INCH_CIRCULAR_PITCHES = (
    0.1, 0.2, 0.4, *(part / 16 for part in range(1, 16)), *(part / 8 for part in range(8, 16)),
    *(part / 4 for part in range(8, 17)),
)  # fmt: skip
METRIC_CIRCULAR_PITCHES = (2, 2.5, 3, 4, 5, 6, 7.5, 8, 10, 12, 12.5, 15, 16, 20, 25, 30, 40)
# Fellows' stub teeth: the pitch of the thickness -> that of the depth.
DEPTH_PITCHES = {
    2: 2.5, 2.5: 3, 3: 4, 4: 5, 5: 7, 6: 8, 7: 9, 8: 10, 9: 11, 10: 12, 11: 14, 12: 14, 14: 18,
    16: 21, 18: 24, 20: 26, 22: 29, 24: 32,
}  # fmt: skip
DIN_SPLINE_MODULES = (0.5, 0.6, 0.75, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 8, 10)
