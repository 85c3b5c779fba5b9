"""Writes the generated files into the checkout."""

from python_assets import PACKAGE_ROOT
from python_assets.docs.generated import GENERATED_FILES

for relative_path, generate in GENERATED_FILES.items():
    (PACKAGE_ROOT / relative_path).write_text(generate(), encoding="utf-8", newline="\n")
