"""Who is learning. Several learners can share a computer."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QInputDialog, QMenu, QPushButton, QSizePolicy

from stemwise.errors import StemwiseError
from stemwise.store import progress
from stemwise.store.progress import Profile
from stemwise.ui import messages
from stemwise.ui.learn.page import Host


class ProfileButton(QPushButton):
    def __init__(self, screen: Host) -> None:
        self._screen, self._store, self._profile = screen, screen.context.store, screen.learner.profile
        name = _plain(self._profile.name)
        super().__init__(f"{name}  ")
        self.setAccessibleName(f"Learner: {self._profile.name}")
        self.setToolTip("Change learner, or add one")
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setAutoDefault(True)
        self.choices = QMenu(self)
        everyone = progress.profiles(self._store)
        for profile in everyone:
            action = self.choices.addAction(_plain(profile.name), partial(self._choose, profile))
            action.setCheckable(True)
            action.setChecked(profile == self._profile)
        self.choices.addSeparator()
        self.choices.addAction("Add a learner…", self._add)
        self.choices.addAction("Change my name…", self._rename)
        self.choices.addAction("Remove this learner…", self._remove).setEnabled(len(everyone) > 1)
        self.setMenu(self.choices)

    def _choose(self, profile: Profile) -> None:
        progress.choose_profile(self._store, profile)
        self._screen.context.learner_changed.emit()

    def _add(self) -> None:
        self._ask_name("The new learner's name:", "", partial(progress.add_profile, self._store))

    def _rename(self) -> None:
        self._ask_name("Your name:", self._profile.name, partial(progress.rename_profile, self._store, self._profile))

    def _ask_name(self, question: str, name: str, use: Callable[[str], Profile]) -> None:
        while True:
            name, accepted = QInputDialog.getText(self.window(), "Stemwise", question, text=name)
            if not accepted:
                return
            try:
                profile = use(name)
            except StemwiseError as error:
                messages.box(self.window(), str(error)).exec()
            else:
                return self._choose(profile)

    def _remove(self) -> None:
        question = f"Remove {self._profile.name}, with all their progress in every language? This cannot be undone."
        if messages.choose(self.window(), question, "Remove"):
            progress.remove_profile(self._store, self._profile)
            self._choose(progress.current_profile(self._store))


def _plain(name: str) -> str:
    return name.replace("&", "&&")
