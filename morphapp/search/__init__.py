"""Finds words from Persian, from Persian in Latin letters, and from English."""
