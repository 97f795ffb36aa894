#!/usr/bin/env bash
# Gradescope runs this once, to build the autograder's image.
set -euo pipefail
source="$(cd "$(dirname "$0")" && pwd)"
[ -f "$source/requirements.txt" ] || source=/autograder/source
if ! python3 -c 'import ensurepip' 2>/dev/null; then
  apt-get update
  apt-get install -y python3 python3-venv
fi
python3 -c 'import sys; sys.exit(sys.version_info < (3, 10) and "Choose a base image with Python 3.10 or later.")'
python3 -m venv "$source/venv"
"$source/venv/bin/pip" install --quiet -r "$source/requirements.txt"
