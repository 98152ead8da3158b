"""Looking up words and verbs."""
