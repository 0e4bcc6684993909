"""Who is speaking, and what they allow."""

from PySide6.QtWidgets import QRadioButton, QWidget

from stemwise.ui.dialogs.common import line
from stemwise.ui.widgets.basic import column, label, row
from stemwise.ui.widgets.flow import flow


class Consent(QWidget):
    def __init__(self, speaker: str = "", shareable: bool | None = True, asks_name: bool = True) -> None:
        """With `shareable` None, neither answer is chosen for the user."""
        super().__init__()
        self.speaker = line("The speaker’s name", "as they would like it shown", 100)
        self.speaker.setText(speaker)
        self.private, self.shared = QRadioButton("This computer only"), QRadioButton("May be shared in class packs")
        self.private.setChecked(shareable is False)
        self.shared.setChecked(shareable is True)
        name = [row(label("Speaker", wrap=False), self.speaker)] if asks_name else []
        self.setLayout(column(*name, flow(self.private, self.shared, spacing=16)))

    @property
    def shareable(self) -> bool:
        return self.shared.isChecked()

    @property
    def is_answered(self) -> bool:
        return self.shared.isChecked() or self.private.isChecked()
