"""From English to the language."""
