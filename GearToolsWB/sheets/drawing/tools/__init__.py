"""The drawings of tools."""
