"""Reports on GPS levelling and the deflection."""
