"""Verb drills: lessons, rounds of questions, their scheduling, and progress."""
