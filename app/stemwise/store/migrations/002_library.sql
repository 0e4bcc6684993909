-- The library. Its sound and its index are in files of their own: see store/sounds.py and store/word_index.py.

-- A text, a set of recordings, or a word list's example sentences: what is added, shared and removed as one.
CREATE TABLE library_sources (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    language TEXT NOT NULL,
    kind TEXT NOT NULL,          -- text, recordings or examples
    title TEXT NOT NULL,
    shareable INTEGER NOT NULL,  -- 0 if it must stay on this computer
    uid TEXT NOT NULL,           -- the same on every computer that a pack takes it to
    stamp TEXT NOT NULL,         -- changes whenever its lines or recordings do
    digest TEXT NOT NULL,        -- of its lines without their English, to tell a text that is added twice
    pack TEXT NOT NULL,          -- the id of the class pack that brought it, if one did
    word_import INTEGER REFERENCES word_imports (id) ON DELETE CASCADE,
    added_at TEXT NOT NULL,      -- ISO 8601, UTC
    UNIQUE (language, uid)
);

CREATE TABLE library_lines (
    source INTEGER NOT NULL REFERENCES library_sources (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    text TEXT NOT NULL,
    english TEXT NOT NULL,       -- one sentence a line; empty if the line shares the English of the one before
    paragraph INTEGER NOT NULL,
    sure INTEGER NOT NULL,       -- that the English is this line's
    PRIMARY KEY (source, position)
) WITHOUT ROWID;

CREATE TABLE library_recordings (
    id INTEGER PRIMARY KEY,
    source INTEGER NOT NULL REFERENCES library_sources (id) ON DELETE CASCADE,
    key TEXT NOT NULL,           -- what is said, levelled for looking up; empty for a whole text
    text TEXT NOT NULL,
    clip TEXT NOT NULL,          -- its name among the sounds
    speaker TEXT NOT NULL,
    file_name TEXT NOT NULL,
    start INTEGER NOT NULL,      -- milliseconds into the clip
    stop INTEGER NOT NULL        -- 0 for the clip's end
);
CREATE INDEX library_recordings_by_key ON library_recordings (key);
CREATE INDEX library_recordings_by_source ON library_recordings (source);

-- Class packs that were opened here.
CREATE TABLE packs (
    language TEXT NOT NULL,
    id TEXT NOT NULL,
    revision INTEGER NOT NULL,
    PRIMARY KEY (language, id)
) WITHOUT ROWID;

-- The words that each brought, so that a newer pack changes them in place and progress follows.
CREATE TABLE pack_words (
    language TEXT NOT NULL,
    pack TEXT NOT NULL,
    theirs TEXT NOT NULL,        -- the word's identity on the teacher's computer
    ours TEXT NOT NULL,          -- and here
    digest TEXT NOT NULL,        -- of the word as it came
    PRIMARY KEY (language, pack, theirs)
) WITHOUT ROWID;
