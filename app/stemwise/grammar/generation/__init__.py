"""From an analysis to its words."""
