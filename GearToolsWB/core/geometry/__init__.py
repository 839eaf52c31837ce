"""Curves in the plane and in space, the envelope of a rolling tool, and all iteration."""
