"""The classroom experiment: a rack's traces on a blank, and what is measured between them."""
