"""Word lists from outside: reading the file, telling its columns apart, and turning its rows into stems."""
