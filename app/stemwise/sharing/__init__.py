"""What goes from one computer to another: lessons, packs, progress files, decks and tables."""
