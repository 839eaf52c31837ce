"""Views of what was measured."""
