"""Reading, checking and compiling a language's folder."""
