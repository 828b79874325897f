"""The file descriptors of a server's process, which its ports share."""

from contextlib import suppress

_WANTED = 2**16


def available() -> int:
    """How many the process may open. The soft limit, often 1,024, is raised as far as allowed."""
    try:
        import resource
    except ImportError:  # Windows has no such limit
        return _WANTED
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    soft, hard = (_WANTED if each == resource.RLIM_INFINITY else each for each in limits)
    if soft < (wanted := min(hard, _WANTED)):
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, limits[1]))
            return wanted
    return soft
