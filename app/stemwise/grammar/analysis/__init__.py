"""From a written word to its readings."""
