"""How much a visitor may send, and how often."""
