"""The `axisfit` command."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence

import click

from axisfit.cli import termination
from axisfit.cli.commands import axisfit
from axisfit.cli.output import streams, terminal
from axisfit.errors import AxisfitError

_BAD_INPUT = 2
_BUG = 70
_INTERRUPTED = 130
# Loading a pack makes many objects and no garbage. At the default 700, GC is a fifth of start-up.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def main(args: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. Status 1 is reserved for the answer "no"."""
    # gRPC's C core would log errors that our own messages already report.
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")
    # Nothing here uses BLAS, whose idle threads would only take CPU time from start-up.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # or Python would free the packs object by object at exit
    terminal.escape_warnings()
    with termination.unwinding(), streams.guarded():
        return _run(args)


def _run(args: Sequence[str] | None) -> int:
    try:
        return axisfit.main(args, prog_name="axisfit", standalone_mode=False) or 0
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "axisfit"
        terminal.complain(f'{error.format_message()} See "{command} --help".')
    except AxisfitError as error:
        terminal.complain(*map(str, error.faults))
    except OSError as error:
        terminal.complain(str(error))
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        terminal.complain(f"a bug in axisfit: {error!r}; PYTHONDEVMODE=1 shows where")
        return _BUG
    return _BAD_INPUT
