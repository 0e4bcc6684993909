"""The closed classes of English, as far as beginners' sentences use them."""

from stemwise.grammar.english import wordlists


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


BE = _words("be am is are was were been being")
HAVE = _words("have has had")
DO = _words("do does did")
MODALS = _words("can could must should may might would")
AUXILIARIES = BE | HAVE | DO | MODALS | {"will", "shall"}
PAST_AUXILIARIES = _words("was were did had")

ARTICLES = _words("a an the some any")
POINTERS = {"this": ("this", 1), "these": ("this", 3), "that": ("that", 1), "those": ("that", 3)}
SUBJECTS = _words("i you he she it we they he/she he/she/it")
OBJECTS = _words("me you him her it us them him/her him/her/it")
OWNERS = _words("my your his her its our their his/her")
REFLEXIVES = _words("myself yourself himself herself itself ourselves yourselves themselves oneself himself/herself")
NUMERALS = wordlists.NUMERALS | _words("one thirty forty fifty hundred thousand")
_UP_TO_TWENTY = """one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
seventeen eighteen nineteen twenty"""
DIGITS = dict(enumerate(_UP_TO_TWENTY.split(), 1))
ASKING_NOUNS = _words("what who whom")
ASKING_ADVERBS = _words("where when why how")
LINKS = _words("if because whenever before after although while when until since")
JOINERS = _words("and but or so")

PARTICLES = wordlists.PARTICLES
PREPOSITIONS = (wordlists.PREPOSITIONS | _words("atop next-to on-top-of in-front-of")) - PARTICLES
TIMES = _words("today tomorrow yesterday tonight now later soon early late")
PERIODS = wordlists.PERIODS | _words("day night time")
PLACES = _words("here there home outside inside outdoors indoors upstairs downstairs somewhere everywhere")
DEGREES = _words("very really so too quite")
GUESSES = _words("probably maybe perhaps evidently apparently")
ADVERBS = (
    wordlists.ADVERBS
    | TIMES
    | PLACES
    | PARTICLES
    | DEGREES
    | GUESSES
    | _words("again well fast hard together alone yet anymore more please a-lot very-much too-much a-little each-other")
    | {"no-longer"}
)
NOT_ADVERBS = _words(
    "family belly jelly fly butterfly lily lonely ugly friendly curly chilly silly holy oily smelly july"
)

# Verbs that take their meaning from what follows: "take a walk", "get cold"
LIGHT_VERBS = _words("be have go get make take do become feel put give experience")
LINKING_VERBS = _words("be get become feel seem look turn taste smell")
GOING = _words("go come head move travel bring take put send throw return")  # "here" after these is "to here"
SPEAKING = _words("speak talk say write read sing learn study")
# With no object, these say what happens to the subject ("it opened"). So do the verbs that translate them.
CHANGES = _words("""
bend break burn close crack dry fill fix freeze hide hurt kill lose melt open shut spill split tear tie wake wash
""")
PAIRS = _words("""
arm boot cheek ear elbow eye foot glove goggle grandfather grandmother hand hip knee leg lip mitten mukluk parent
sandal shoe shoulder ski sleeve slipper snowshoe sock thumb tusk twin wing wrist
""")

FUNCTION_WORDS = (
    AUXILIARIES
    | ARTICLES
    | SUBJECTS
    | OBJECTS
    | OWNERS
    | REFLEXIVES
    | ASKING_NOUNS
    | ASKING_ADVERBS
    | LINKS
    | JOINERS
    | PREPOSITIONS
    | {*POINTERS, "not", "no", "'s", ",", "which", "whose", "both", "all", "let"}
)
