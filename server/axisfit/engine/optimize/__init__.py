"""Finds the best configurations: by ranking, by price, and by nearness to a rejected one."""
