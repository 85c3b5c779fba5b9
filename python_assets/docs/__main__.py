"""Writes the generated files into the checkout."""

import sys

from python_assets import PACKAGE_ROOT
from python_assets.docs.generated import GENERATED_FILES
from python_assets.errors import CxcError

try:
    for relative_path, generate in GENERATED_FILES.items():
        (PACKAGE_ROOT / relative_path).write_text(generate(), encoding="utf-8", newline="\n")
except CxcError as error:
    sys.exit(str(error))
