"""From typed English to a tree of clauses and noun phrases. Knows no other language."""
