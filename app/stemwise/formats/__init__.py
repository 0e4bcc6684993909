"""People's files, to text or rows. Knows no language."""
