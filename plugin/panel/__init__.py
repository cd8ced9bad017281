"""The dock that refits as points are left out. It computes nothing: it runs the algorithms of the toolbox."""
