"""From a word list's rows to stems: telling its columns apart, and importing it."""
