"""A tool moved over a part."""
