"""The engineering. It needs numpy and the standard library only.

Each package imports only from those before it: model, geometry, standards, parts, tools, cutting,
measuring.
"""
