"""The Library tab: adding texts and recordings, the recording booth, and class packs."""

from stemwise.ui.teach.library.tab import LibraryTab

__all__ = ["LibraryTab"]
