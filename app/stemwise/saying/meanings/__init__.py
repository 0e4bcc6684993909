"""The stems, suffixes and tags of a language, found by their English."""
