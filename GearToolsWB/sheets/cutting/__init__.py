"""Views of what a cut leaves."""
