"""Change gears and dividing heads: what the person at the machine sets."""
