"""Spur, helical, herringbone and internal wheels, their pairs, and racks."""
