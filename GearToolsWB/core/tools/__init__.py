"""The tools that cut wheels."""
