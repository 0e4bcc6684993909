"""Entries and phrases, search, spelling, own words and import."""
