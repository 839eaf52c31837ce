"""The engineering. It needs numpy and the standard library only."""
