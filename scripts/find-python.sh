#!/bin/sh
# Usage: find-python.sh [VERSION...]
#
# Prints the path of a Python that can install axisfit, or says what is missing and fails.
# If PYTHON is set, it is the only candidate.
set -eu

# Those for which requirements/ names wheels.
versions=${*:-3.11 3.12 3.13 3.14 3.15}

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

faults=
while read -r python; do
    version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null </dev/null) ||
        continue
    case " $versions " in *" $version "*) ;; *) continue ;; esac
    # Not the shim, whose meaning changes with the working directory.
    "$python" -c 'import ensurepip, sys; print(sys.executable)' 2>/dev/null </dev/null && exit
    faults="$faults  $python cannot make a virtual environment.
"
done <<CANDIDATES
$(candidates)
CANDIDATES

{
    echo "axisfit needs Python $(echo "$versions" | sed 's/ .* / to /') with its venv module."
    if [ -n "$faults" ]; then
        printf '%s' "$faults"
    elif [ -n "${PYTHON:-}" ]; then
        echo "  $PYTHON does not run, or is another version."
    else
        echo "  No such Python was found."
    fi
    echo "On Debian or Ubuntu: sudo apt-get install python3-venv"
    echo "To name an interpreter: make demo PYTHON=/path/to/python3.13"
} >&2
exit 1
