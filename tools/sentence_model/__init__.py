"""Trains and exports the sentence model. docs/model-card.md has the commands."""
