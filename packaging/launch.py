"""The entry point of both programs in the bundle."""

import sys

from stemwise.cli.main import main_without_console

sys.exit(main_without_console())
