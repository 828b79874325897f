"""The numbers in a check or a reason."""

import math


def close(one, other):
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)


def shows(message, verdict):
    """Whether a Check or a Reason has numbers that the verdict allows."""
    actual, limit = (
        getattr(message, name) if message.HasField(name) else None for name in ("actual", "limit")
    )
    return not verdict.numbers or any(_match(actual, limit, each) for each in verdict.numbers)


def _match(actual, limit, expected):
    if not expected.any_scale:
        return _same(actual, expected.actual) and _same(limit, expected.limit)
    if not expected.utilisation:
        return True
    return bool(actual and limit) and (
        close(actual / limit, expected.utilisation) or close(limit / actual, expected.utilisation)
    )


def _same(shown, expected):
    if expected is None or not math.isfinite(expected):
        return shown is None
    return shown is not None and close(shown, expected)
