"""Texts in the formats that people keep them in, each read as paragraphs."""
