-- Word lists that were imported. Deleting one with its words undoes the import.
CREATE TABLE word_imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    language TEXT NOT NULL,
    file_name TEXT NOT NULL,
    imported_at TEXT NOT NULL  -- ISO 8601, UTC
);

-- The user's stems and whole words.
CREATE TABLE words (
    id INTEGER PRIMARY KEY,
    language TEXT NOT NULL,
    identity TEXT NOT NULL,    -- the stem's id in the app; an edit keeps it, so that stars and progress follow
    import_id INTEGER REFERENCES word_imports (id),  -- NULL for a word that the user added or edited
    fingerprint TEXT NOT NULL, -- of the word as first stored, so that a second import passes over an edited word
    given TEXT NOT NULL,       -- the row as it came, a JSON object, from which a later grammar can read it afresh
    name TEXT NOT NULL,
    form TEXT NOT NULL,
    class TEXT NOT NULL,
    tags TEXT NOT NULL,        -- separated by spaces
    features TEXT NOT NULL,    -- separated by spaces
    uncertain INTEGER NOT NULL,
    weight REAL NOT NULL,
    gloss TEXT NOT NULL,
    english TEXT NOT NULL,
    note TEXT NOT NULL,
    source TEXT NOT NULL,
    UNIQUE (language, identity)
);

CREATE INDEX words_by_import ON words (import_id);
