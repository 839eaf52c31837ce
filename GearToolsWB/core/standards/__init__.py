"""One module for each standard or series. `tables` reads their figures from resources/tables."""
