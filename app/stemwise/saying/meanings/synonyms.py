"""English words that a gloss may have in place of the one that was typed."""

# The words of a group mean the same.
_SAME = """
airplane/plane/aeroplane/aircraft ax/axe begin/start big/large close/shut color/colour grey/gray neighbor/neighbour
mother/mom/mum/mommy/mama father/dad/daddy/papa grandmother/grandma/granny grandfather/grandpa aunt/auntie child/kid
stomach/tummy/belly small/little sick/ill rock/stone speak/talk store/shop angry/mad happy/glad afraid/scared/frightened
fast/quickly/rapidly quick/fast sea/ocean present/gift pants/trousers snowmachine/snowmobile/snowgo sled/sledge/sleigh
fix/repair/mend shout/yell hello/hi/hey goodbye/bye okay/ok yes/yeah/yep thanks/thank student/pupil phone/telephone
television/tv picture/photo/photograph garbage/trash/rubbish cellphone/phone gun/rifle bicycle/bike buy/purchase
beautiful/pretty smart/clever/intelligent finish/complete footprint/footstep/track ice-cream/akutaq minister/preacher
anymore/any-more can/be-able/could maybe/perhaps evidently/apparently very/very-much also/too
should/be-supposed must/have-to/need-to outside/outdoors inside/indoors many/lot toilet/bathroom/restroom
"""
# The words of a group are close enough to offer, but not to be sure of.
_NEAR = """
hear/listen see/look/watch say/tell/speak house/home/building village/town/city/community land/ground/country
hat/cap coat/parka/jacket boot/mukluk/shoe mitten/glove cup/mug/glass bowl/dish/plate pot/kettle/pan bag/sack
road/path/trail/street hill/mountain river/stream/creek lake/pond shore/beach/coast wood/firewood/log rope/line/cord
man/male/person woman/lady boy/lad baby/infant friend/partner/companion boss/leader/chief doctor/healer
guest/visitor/stranger elder/old-person sweetheart/boyfriend/girlfriend/lover food/meal meat/flesh soup/broth
good/nice/fine/well/great bad/awful/terrible cold/chilly/cool hot/warm tired/sleepy/weary/exhausted sad/unhappy/sorry
tall/high/long huge/big/enormous tiny/small hard/difficult easy/simple wet/damp/soaked dirty/filthy strong/powerful
delicious/tasty funny/amusing quiet/silent loud/noisy new/fresh old/aged/ancient white/gray/grey fat/plump thin/skinny
leave/depart/go arrive/reach/come return/come-back walk/stroll run/race travel/journey/trip put/place/set/add/lay
take/grab/get/fetch bring/carry/fetch make/build/create cook/prepare/boil/bake eat/dine hit/strike/punch cut/slice/chop
like/enjoy/love want/wish/desire need/lack know/understand learn/study think/believe ask/request/tell
answer/reply/respond
find/discover look/search/seek stay/remain/live/dwell stop/quit/cease throw/toss/discard catch/capture/get help/assist
cry/weep laugh/giggle sleep/nap lie/lay wake/awaken wash/clean/bathe give/hand call/phone break/shatter jump/leap/hop
pick/gather/collect hunt/chase work/labor play/frolic wear/use hurt/ache/pain fall/drop pull/drag push/shove try/attempt
keep/continue usually/regularly/often/always again/once-more must/should/be-supposed might/may/perhaps/maybe
very/a-lot/really want/ask let/make/allow away/off brother/sibling sister/sibling
"""


def _groups(text: str) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for group in text.split():
        words = group.split("/")
        for word in words:
            found.setdefault(word, set()).update(other for other in words if other != word)
    return found


_SAME_AS, _NEAR_TO = _groups(_SAME), _groups(_NEAR)
SAME_COST, NEAR_COST = 0.2, 1.5


def alternatives(word: str) -> dict[str, float]:
    """The word and those that may stand for it, each at a cost."""
    near = dict.fromkeys(sorted(_NEAR_TO.get(word, ())), NEAR_COST)
    return near | dict.fromkeys(sorted(_SAME_AS.get(word, ())), SAME_COST) | {word: 0.0}


def same(word: str) -> list[str]:
    return [word, *_SAME_AS.get(word, ())]


def is_listed(word: str) -> bool:
    return word in _SAME_AS or word in _NEAR_TO
