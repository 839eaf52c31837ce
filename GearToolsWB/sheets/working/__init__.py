"""How a report shows its work."""
