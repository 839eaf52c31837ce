"""Measuring wheels: what to expect, and what readings say."""
