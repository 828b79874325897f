"""Reads requests and stored products from files and from the command line."""
