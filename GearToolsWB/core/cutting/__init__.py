"""What a moving tool leaves."""
