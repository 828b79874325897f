"""Prints answers: as JSON, or as text for people, laid out to fit the terminal."""
