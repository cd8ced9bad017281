"""Features to arrays and back, CRS handling and styles."""
