"""Turns expressions into numpy calls, and works them out for an application."""
