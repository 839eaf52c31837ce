"""Involute teeth as a basic rack or a pinion-type cutter generates them, after ISO 21771."""
