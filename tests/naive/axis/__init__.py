"""The axes by brute force, on the models of their screws, gearboxes and motors."""
