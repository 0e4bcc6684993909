"""The English words that rules cannot predict."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _forms(text: str) -> dict[str, list[str]]:
    return {first: rest for first, *rest in (item.split("/") for item in text.split())}


# plain form / past / past participle, where that differs from the past
VERBS = _forms("""
arise/arose/arisen awake/awoke/awoken be/was/been bear/bore/borne beat/beat/beaten become/became/become
befall/befell/befallen begin/began/begun behold/beheld bend/bent bet/bet bid/bid bind/bound bite/bit/bitten bleed/bled
blow/blew/blown break/broke/broken breed/bred bring/brought build/built burst/burst buy/bought cast/cast catch/caught
choose/chose/chosen cling/clung come/came/come cost/cost creep/crept cut/cut deal/dealt dig/dug do/did/done
draw/drew/drawn drink/drank/drunk drive/drove/driven dwell/dwelt eat/ate/eaten fall/fell/fallen feed/fed feel/felt
fight/fought find/found flee/fled fling/flung fly/flew/flown forbid/forbade/forbidden forget/forgot/forgotten
forgive/forgave/forgiven forsake/forsook/forsaken freeze/froze/frozen get/got/gotten give/gave/given go/went/gone
grind/ground grow/grew/grown hang/hung have/had hear/heard hide/hid/hidden hit/hit hold/held hurt/hurt keep/kept
kneel/knelt know/knew/known lay/laid lead/led leave/left lend/lent let/let lie/lay/lain light/lit lose/lost make/made
mean/meant meet/met pay/paid put/put quit/quit read/read rid/rid ride/rode/ridden ring/rang/rung rise/rose/risen
run/ran/run say/said see/saw/seen seek/sought sell/sold send/sent set/set sew/sewed/sewn shake/shook/shaken shed/shed
shine/shone shoot/shot show/showed/shown shrink/shrank/shrunk shut/shut sing/sang/sung sink/sank/sunk sit/sat
slay/slew/slain sleep/slept slide/slid sling/slung slit/slit speak/spoke/spoken speed/sped spend/spent spin/spun
spit/spat split/split spread/spread spring/sprang/sprung stand/stood steal/stole/stolen stick/stuck sting/stung
stink/stank/stunk stride/strode/stridden strike/struck string/strung strive/strove/striven swear/swore/sworn
sweep/swept swell/swelled/swollen swim/swam/swum swing/swung take/took/taken teach/taught tear/tore/torn tell/told
think/thought throw/threw/thrown thrust/thrust tread/trod/trodden wake/woke/woken wear/wore/worn weave/wove/woven
weep/wept wet/wet win/won wind/wound wring/wrung write/wrote/written
""")
VERB_PREFIXES = ("over", "under", "with", "fore", "mis", "out", "un", "up", "re")

# Longer verbs that are stressed on the last syllable, and so double its consonant
DOUBLING = _words("""
abut admit allot begin commit compel concur confer control defer dipnet deter embed emit equip excel expel forbid
forget format handicap hiccup infer kidnap occur omit outwit patrol permit prefer propel rebel recur refer regret
repel submit transfer transmit zigzag
""")

PLURALS = _forms("""
cactus/cacti calf/calves child/children elf/elves foot/feet fungus/fungi goose/geese half/halves hero/heroes
hoof/hooves knife/knives larva/larvae leaf/leaves life/lives loaf/loaves louse/lice man/men mosquito/mosquitoes
mouse/mice ox/oxen person/people potato/potatoes scarf/scarves self/selves shelf/shelves stomach/stomachs
thief/thieves tomato/tomatoes tooth/teeth vertebra/vertebrae volcano/volcanoes echo/echoes wife/wives wolf/wolves
woman/women that/those this/these
""")
NOT_MEN = _words("human shaman talisman german roman caiman")
UNCHANGING = _words("""
aircraft bison burbot caribou cattle char cod deer elk fish grayling grouse halibut herring mink moose offspring pike
ptarmigan reindeer salmon series sheep smelt species tomcod trout
""")
PLURAL_ONLY = _words("people children men women teeth feet geese mice lice")
SINGULAR_IN_S = _words("gas lens canvas atlas news pancreas christmas yes")
PAIRS = _words("pants trousers leggings glasses eyeglasses goggles scissors pliers tongs shorts underpants binoculars")
PERIODS = _words("afternoon autumn evening fall month morning spring summer week winter year")
WEEKDAYS = _words("Monday Tuesday Wednesday Thursday Friday Saturday Sunday")
UNCOUNTED = _words("""
advice air akutaq ammunition anger bark beauty bedding blood blubber bread broth butter clay cloth clothing coal
coffee cold cotton courage dandruff darkness dawn daylight dew dirt driftwood dust earth equipment fat fear firewood
flesh flour fog food frost fuel fun furniture garbage gasoline gear gold grass gravel grease gunpowder hail hair
happiness health heat help honey hunger ice information iron ivory jam juice kindling knowledge laughter lead leather
lightning love luck lumber marrow meat milk mist money moss mucus mud music oil pepper pus rain rice roe rust saliva
salt sand seaweed silver sinew sleep slush smoke snow soap soil soot soup steam strength stuff sugar sunlight sunshine
sweat tea thunder tobacco trash underwear urine vomit warmth water weather wisdom wood wool work
""")

# States and instant events: "I know" and "I find", where other verbs give "I am eating"
SIMPLE = _words("""
ache adore agree appear appreciate be believe belong cause cease cherish consider consist contain continue cost
deserve desire detest differ dislike doubt enjoy envy equal exist expect fail fear feel find finish fit forget forgive
happen hate have hear hope hurt intend keep know lack let like live long lose love manage matter mean miss need notice
owe own pity possess prefer realize realise recall recognize recognise refuse regard regret remember resemble respect
see seem smell sound stink stop suffice suppose suspect taste tend think trust understand use value want weigh wish
wonder
""")
INSTANT = _words("fail find finish forget happen lose notice realize recognize refuse see hear stop")
HABITUAL = _words("always usually often never sometimes habitually regularly customarily generally seldom rarely ever")
ADVERBS = HABITUAL | _words("almost already also even first just maybe now once only perhaps really soon still then")
VERBS_IN_LY = _words("ally apply bully comply dally fly imply multiply ply rally rely reply supply tally")
PREPOSITIONS = _words("""
about above across after against along among around as at before behind below beneath beside between beyond by during
for from in inside into like near of off on onto outside over than through to toward towards under underneath upon
with within without
""")
PARTICLES = _words("apart aside away back down off out over up")
DIRECTIONS = PARTICLES | _words("across along around ashore behind here home in inside on outside there together")
CARRYING = _words("""
bring carry drag haul hold invite leave let pull push put send set stuff take throw tuck turn
""")
DETERMINERS = _words("a an the this that these those some any no each every another my your his her its our their")
NUMERALS = _words("""
two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
nineteen twenty
""")
QUESTION_WORDS = _words("what who whom where when why how which")
PRONOUNS = QUESTION_WORDS | _words("""
i you he she it we they me him us them he/she he/she/it him/her him/her/it someone something somebody everyone
everything nobody nothing here there
""")
