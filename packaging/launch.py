"""The entry point of both programs in the bundle."""

import os
import sys

from stemwise.cli.main import main

if sys.stdout is None:  # Windows gives a program with no console no streams at all
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
sys.exit(main())
