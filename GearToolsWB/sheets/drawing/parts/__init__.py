"""The drawings of wheels, racks and pairs."""
