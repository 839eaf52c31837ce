"""Readings taken on a wheel, judged by its limits."""
