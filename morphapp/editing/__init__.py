"""What editing the lexicon needs: checked entries, word lists, previews and first guesses."""
