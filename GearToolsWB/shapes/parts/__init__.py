"""The solids of wheels and racks, and the lines of pairs."""
