-- A correction may also give a meaning or respell a whole stem. SQLite cannot change a CHECK in place.
CREATE TABLE new_corrections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    language TEXT NOT NULL,
    analysis TEXT NOT NULL,
    action TEXT NOT NULL CHECK (action IN ('approve', 'replace', 'variant', 'hide', 'stem', 'gloss', 'meaning')),
    word TEXT NOT NULL,
    note TEXT NOT NULL,
    lesson TEXT NOT NULL,  -- the shared lesson or pack that brought it; empty if it was made on this computer
    made_at TEXT NOT NULL
);
INSERT INTO new_corrections SELECT * FROM corrections;
DROP TABLE corrections;
ALTER TABLE new_corrections RENAME TO corrections;
CREATE INDEX corrections_by_language ON corrections (language);
