"""The one kind of error that is shown to users as it is."""


class StemwiseError(Exception):
    """Something a user can put right. The message is one line that names the cause."""
