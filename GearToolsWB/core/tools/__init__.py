"""What cuts. Each tool has `spec` (inputs), `design`, `limits` and a module for each component.

Where a figure has a `step`, that is its line in the report's calculation.
"""
