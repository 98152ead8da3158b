"""Word structure by link grammar: derivation and inflection as links between morphemes."""
