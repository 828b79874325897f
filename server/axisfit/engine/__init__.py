"""Compiles a pack and answers questions about it. It knows nothing of any product."""
