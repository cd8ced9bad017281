"""Height anomaly ζ = ellipsoidal height minus levelled height: surfaces through it, and their use."""
