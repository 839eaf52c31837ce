"""A wheel's tolerances after ISO 1328-1, and its spans, sizes over balls and chords."""
