"""The solids of tools."""
