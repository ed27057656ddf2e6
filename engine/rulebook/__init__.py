"""Pure look-ups over the rulebook data in `resources/rulebook`. Private."""
