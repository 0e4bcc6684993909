"""Class packs: one file with a teacher's lessons, words, corrections, texts and recordings."""
