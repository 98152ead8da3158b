"""How a word is built: its arcs, its affixes and its family."""
