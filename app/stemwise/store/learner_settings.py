"""What a learner has chosen, sent or left unfinished. These are settings, whose keys start with the learner's id."""

from collections.abc import Iterable

from stemwise.store.database import Store
from stemwise.store.progress import Profile, settings_prefix

USUAL_GOAL = 3


def keep_round(store: Store, profile: Profile, code: str, text: str) -> None:
    """The round that the learner is in the middle of. Empty for none."""
    store.set_setting(f"{settings_prefix(profile)}round/{code}", text)


def kept_round(store: Store, profile: Profile, code: str) -> str:
    return store.setting(f"{settings_prefix(profile)}round/{code}")


def keep_times_sent(store: Store, profile: Profile, times: Iterable[float]) -> None:
    """When each of the learner's progress files was made."""
    store.set_setting(f"{settings_prefix(profile)}sent", " ".join(map(repr, times)))


def times_sent(store: Store, profile: Profile) -> tuple[float, ...]:
    return tuple(map(float, store.setting(f"{settings_prefix(profile)}sent").split()))


def weekly_goal(store: Store, profile: Profile) -> int:
    """Days of practice a week. 0 is no goal."""
    chosen = store.setting(f"{settings_prefix(profile)}goal")
    return min(int(chosen), 7) if chosen.isdecimal() else USUAL_GOAL


def set_weekly_goal(store: Store, profile: Profile, days: int) -> None:
    store.set_setting(f"{settings_prefix(profile)}goal", str(days))
