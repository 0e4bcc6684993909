-- A lesson is kept as its text, so the lesson format's version covers it.
CREATE TABLE lessons (
    language TEXT NOT NULL,
    id TEXT NOT NULL,
    text TEXT NOT NULL,
    edited INTEGER NOT NULL,  -- changed on this computer, and not just as it came in a file
    removed INTEGER NOT NULL DEFAULT 0,  -- in the bin, from which it can be brought back
    saved_at TEXT NOT NULL,
    PRIMARY KEY (language, id)
);

CREATE TABLE lesson_media (
    language TEXT NOT NULL,
    lesson TEXT NOT NULL,
    name TEXT NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (language, lesson, name)
);

CREATE TABLE courses (
    language TEXT NOT NULL,
    id TEXT NOT NULL,
    title TEXT NOT NULL,
    lessons TEXT NOT NULL,  -- ids in order, separated by spaces; they may be of bundled lessons
    revision INTEGER NOT NULL,
    PRIMARY KEY (language, id)
);

CREATE TABLE corrections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    language TEXT NOT NULL,
    analysis TEXT NOT NULL,
    action TEXT NOT NULL CHECK (action IN ('approve', 'replace', 'variant', 'hide')),
    word TEXT NOT NULL,
    note TEXT NOT NULL,
    lesson TEXT NOT NULL,  -- the shared lesson that brought it; empty if it was made on this computer
    made_at TEXT NOT NULL
);
CREATE INDEX corrections_by_language ON corrections (language);
