"""The gearboxes by brute force."""
