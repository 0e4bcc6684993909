"""The lesson editor."""

from stemwise.ui.teach.editor.editor import LessonEditor

__all__ = ["LessonEditor"]
