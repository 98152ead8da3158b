"""Inflection: morphotactics, spelling, analysis, generation and ranking, from one set of tables."""
