"""The servo motors by brute force."""
