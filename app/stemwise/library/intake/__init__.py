"""Adding to the library: `survey` reads what was chosen into a plan, which can be shown, and `adding` stores it."""
