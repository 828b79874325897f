"""The `axisfit` command."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence

import click

from axisfit.cli import terminal
from axisfit.cli.commands import axisfit
from axisfit.errors import AxisfitError

__all__ = ["main"]

_BAD_INPUT = 2
_BUG = 70
_INTERRUPTED = 130
# Reading a pack makes many objects and no garbage. At 700, collecting is a fifth of the start.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def main(args: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status. Status 1 is kept for the answer "no"."""
    # gRPC's core would log what our own messages already say.
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")
    # Nothing here uses BLAS, whose threads would only spin beside the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # or Python would take the packs apart, object by object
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
