"""The user's texts and recordings."""
