"""Word lists in the formats that people keep them in, each read as rows of cells."""
