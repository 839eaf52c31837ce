"""Views and profiles of tools."""
