"""Networks of angles and distances, alone or with levelling and GNSS baselines."""
