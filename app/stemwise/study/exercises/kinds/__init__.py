"""A module for each kind of exercise. Each defines `KIND`, and `registry` lists it."""
