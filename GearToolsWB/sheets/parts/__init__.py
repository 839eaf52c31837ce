"""Views and profiles of wheels, racks and pairs."""
