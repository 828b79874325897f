"""Slow, plain oracles that share no code with the service.

`model` is a family by brute force, and `judge` holds a response against one. `packs` makes
random packs and their models; the other folders hold the models of the bundled families.
"""

import pytest

pytest.register_assert_rewrite("tests.naive.judge")
