#!/bin/sh
# Usage: find-python.sh [VERSION...]
#
# Prints the path of a Python that can install axisfit, or says what is missing and fails.
# If PYTHON is set, it is the only candidate.
set -eu

versions=${*:-3.11 3.12}

candidates() {
    if [ -n "${PYTHON:-}" ]; then
        echo "$PYTHON"
        return
    fi
    # A pyenv shim can fail and hide a working Python of the same name further along the PATH.
    echo "$PATH" | tr : '\n' | while read -r directory; do
        echo "$directory/python3"
        for version in $versions; do echo "$directory/python$version"; done
    done
    if root=$(pyenv root 2>/dev/null); then
        for version in $versions; do printf '%s\n' "$root/versions/$version"*/bin/python; done
    fi
}

# Prints what the Python in $1 lacks, if anything.
fault() {
    "$1" - <<'PYTHON'
import importlib.util, os, shlex, subprocess, sysconfig

include = sysconfig.get_path("include")
compiler = os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc"
command = f"{compiler} -fsyntax-only -I{shlex.quote(include)} -x c -"
if not importlib.util.find_spec("ensurepip"):
    print("cannot make a virtual environment")
elif not os.path.exists(os.path.join(include, "Python.h")):
    print("has no C headers")
elif subprocess.run(command, shell=True, input=b"#include <Python.h>\n", capture_output=True).returncode:
    print(f"has no working C compiler (tried {compiler}; set CC to use another)")
PYTHON
}

faults=
while read -r python; do
    version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null </dev/null) ||
        continue
    case " $versions " in *" $version "*) ;; *) continue ;; esac
    found=$(fault "$python")
    if [ -z "$found" ]; then
        # Not the shim, whose meaning changes with the working directory.
        exec "$python" -c 'import sys; print(sys.executable)'
    fi
    faults="$faults  $python $found.
"
done <<CANDIDATES
$(candidates)
CANDIDATES

{
    echo "axisfit needs Python $(echo "$versions" | sed 's/ / or /g') with its headers and venv, and a C compiler for durable-rules."
    if [ -n "$faults" ]; then
        printf '%s' "$faults"
    elif [ -n "${PYTHON:-}" ]; then
        echo "  $PYTHON does not run, or is another version."
    else
        echo "  No such Python was found."
    fi
    echo "On Debian 12 or Ubuntu 24.04: sudo apt-get install build-essential python3-dev python3-venv"
    echo "To name an interpreter: make demo PYTHON=/path/to/python3.12"
} >&2
exit 1
