"""`python -m axisfit` is the `axisfit` command."""

import sys

from axisfit.cli import main

if __name__ == "__main__":
    sys.exit(main())
