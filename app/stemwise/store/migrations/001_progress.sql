-- Learners and what they have practised. Times are seconds since 1970, in UTC.

CREATE TABLE profiles (
    id TEXT PRIMARY KEY,  -- random, so that learners from different computers stay apart in a class
    name TEXT NOT NULL,
    created REAL NOT NULL
);

-- Every try, as it was given. The tables below hold the running totals, so no screen has to read this one through.
CREATE TABLE answers (
    id INTEGER PRIMARY KEY,
    profile TEXT NOT NULL REFERENCES profiles (id),
    language TEXT NOT NULL,
    at REAL NOT NULL,
    lesson TEXT NOT NULL,  -- empty if the exercise came from no lesson
    kind TEXT NOT NULL,
    analysis TEXT NOT NULL,
    given TEXT NOT NULL,
    correct INTEGER NOT NULL,
    attempt INTEGER NOT NULL,  -- 1 for the first try
    hints INTEGER NOT NULL,
    cause TEXT NOT NULL,
    rule TEXT NOT NULL,
    seconds REAL NOT NULL
);
CREATE INDEX answers_by_learner ON answers (profile, language, at);

CREATE TABLE skills (
    profile TEXT NOT NULL REFERENCES profiles (id),
    language TEXT NOT NULL,
    kind TEXT NOT NULL,  -- word, affix, ending or rule
    name TEXT NOT NULL,  -- a morpheme's id, tags in alphabetical order, or a rule's id
    example TEXT NOT NULL,  -- the analysis on which it was last met
    lesson TEXT NOT NULL,  -- where it was last met; its review draws on that lesson's words
    tries INTEGER NOT NULL,
    mistakes INTEGER NOT NULL,
    strength REAL NOT NULL,  -- from 0 to 1: the share right, with recent tries counting most
    state INTEGER NOT NULL,  -- this and the rest are an FSRS card
    step INTEGER,
    stability REAL,
    difficulty REAL,
    due REAL NOT NULL,
    reviewed REAL,
    PRIMARY KEY (profile, language, kind, name)
) WITHOUT ROWID;

CREATE TABLE practice_days (
    profile TEXT NOT NULL REFERENCES profiles (id),
    language TEXT NOT NULL,
    day TEXT NOT NULL,  -- the learner's local date, as 2026-01-31
    answers INTEGER NOT NULL,  -- first tries
    correct INTEGER NOT NULL,
    seconds REAL NOT NULL,
    PRIMARY KEY (profile, language, day)
) WITHOUT ROWID;

CREATE TABLE lesson_results (
    profile TEXT NOT NULL REFERENCES profiles (id),
    language TEXT NOT NULL,
    lesson TEXT NOT NULL,
    rounds INTEGER NOT NULL,
    best REAL NOT NULL,  -- the best share right at the first try in one round
    at REAL NOT NULL,  -- the end of the latest round
    PRIMARY KEY (profile, language, lesson)
) WITHOUT ROWID;

CREATE TABLE stars (
    profile TEXT NOT NULL REFERENCES profiles (id),
    language TEXT NOT NULL,
    stem TEXT NOT NULL,  -- its id
    at REAL NOT NULL,
    PRIMARY KEY (profile, language, stem)
) WITHOUT ROWID;
