"""A solved study as one JSON document, and as a folder of files."""

import html
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from python_assets.errors import InputError
from python_assets.studies.exported_files import SUMMARY_FILE, study_that_wrote
from python_assets.studies.solving import Solved
from python_assets.synthetic import SYNTHETIC_MARKER
from python_assets.workspace.files import atomic_path, write_atomically

PLOTS_FILE, LOAD_FOLDER = "plots.html", "load"
PROVENANCE = ("name", "revision", "solved_at", "files", "origin", "software")
PAGE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title></head>
<body style="font-family: sans-serif; max-width: 70rem; margin: auto"><h1>{title}</h1>{notices}{plots}</body></html>
"""


def summary(solved: Solved) -> dict[str, Any]:
    record = asdict(solved.record) if solved.record else {}
    cited = solved.record or solved.kind
    return {
        **solved.result.figures,
        "kind": solved.kind.name,
        "status": solved.result.status,
        "article": cited.article,
        "standing": cited.standing,
        "in_force": solved.kind.in_force.years,
        "synthetic": solved.synthetic,
        "notices": solved.notices,
        "parameters": solved.parameters,
        **{name: record[name] for name in PROVENANCE if record},
    }


def write_study(solved: Solved, out: Path) -> list[Path]:
    """Writes the study to `out`. An earlier study's files there are removed; a user's are never overwritten."""
    from python_assets.results.writers import write_csv
    from python_assets.studies.arrow import loadable_table, result_table

    result = solved.result
    tables = {f"{name}.csv": result_table(rows) for name, rows in result.tables.items() if rows}
    tables |= {
        f"{LOAD_FOLDER}/{name}.csv": loadable_table(name, rows) for name, rows in result.loadable.items() if rows
    }
    texts = {PLOTS_FILE: plots_page(solved)} if result.plots else {}
    if solved.synthetic and any(result.loadable.values()):
        texts[f"{LOAD_FOLDER}/{SYNTHETIC_MARKER}"] = "These rows come from a study of SYNTHETIC inputs.\n"
    names = [*tables, *texts]
    earlier = {path for path in (*out.glob("*"), *out.glob(f"{LOAD_FOLDER}/*")) if study_that_wrote(path)}
    if taken := [name for name in (*names, SUMMARY_FILE) if (out / name).exists() and out / name not in earlier]:
        raise InputError(f"{out / taken[0]} exists, and is not a study's result. Give --out a new or empty folder.")

    texts = {SUMMARY_FILE: json.dumps(summary(solved) | {"written": names}, indent=2, default=str)} | texts
    for path in earlier - {out / name for name in names}:
        path.unlink()
    for name, text in texts.items():
        write_atomically(out / name, text.encode())
    for name, rows in tables.items():
        with atomic_path(out / name) as partial:
            write_csv(rows, partial, name, ())
    return [out / name for name in (*tables, *texts)]


def plots_page(solved: Solved) -> str:
    """One HTML page with every plot. It embeds plotly, so it opens offline."""
    from plotly.io import to_html

    plots = [
        to_html(
            figure,
            full_html=False,
            include_plotlyjs=not position,
            validate=False,
            div_id=f"plot-{position}",
            default_height="32rem",
            config={"displaylogo": False},
        )
        for position, figure in enumerate(solved.result.plots.values())
    ]
    title = f"{solved.kind.name}: {solved.record.name}" if solved.record else solved.kind.name
    notices = "".join(f"<p>{html.escape(notice)}</p>" for notice in solved.notices)
    return PAGE.format(title=html.escape(title), notices=notices, plots="".join(plots))
