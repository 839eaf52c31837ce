"""What a cut leaves."""
