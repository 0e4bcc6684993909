"""From a tree of English to plans for words, by the sentence patterns."""
