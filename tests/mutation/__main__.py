"""Do the tests notice a wrong formula? Run as `python -m tests.mutation [MODEL]...`."""

import argparse
import sys
from collections import Counter, defaultdict
from pathlib import Path

import duckdb
import yaml

from python_assets.rules import load_rules
from tests.mutation.mutants import mutants_of, unchanged
from tests.mutation.unit_tests import UnitTests
from tests.mutation.worked_months import worked_modules

EQUIVALENT = Path(__file__).with_name("equivalent.yml")
CAUGHT, SURVIVED, INVALID = "caught", "survived", "invalid"


def verdict(suites, model, sql):
    try:
        return CAUGHT if any(suite.first_failure(model, sql) for suite in suites) else SURVIVED
    except (duckdb.ParserException, duckdb.BinderException):
        return INVALID
    except duckdb.DataError:  # such as an infinite amount, which fails the test that meets it
        return CAUGHT


def judge(suites, model, reviewed):
    """The model's count of each verdict, and what needs attention."""
    for suite in suites:
        if test := suite.first_failure(model.name, unchanged(model.sql)):
            sys.exit(f"{model.name}: {test} fails without any mutant.")
    verdicts = {mutant.change: verdict(suites, model.name, mutant.sql) for mutant in mutants_of(model.sql)}
    survivors = [change for change, outcome in verdicts.items() if outcome == SURVIVED]
    problems = [f"SURVIVED {model.name}: {change}" for change in survivors if change not in reviewed]
    problems += [f"LISTED, BUT NO SURVIVOR {model.name}: {change}" for change in reviewed if change not in survivors]
    counts = Counter(verdicts.values())
    counts["equivalent"] = len(set(survivors) & set(reviewed))
    return counts, problems


def main(arguments=None):
    rules = load_rules()
    models = {name: model for name, model in rules.models.items() if model.sql}
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("models", nargs="*", metavar="MODEL", help="by default, all")
    chosen = parser.parse_args(arguments).models or list(models)
    equivalent = yaml.safe_load(EQUIVALENT.read_bytes())
    if unknown := sorted({*chosen, *equivalent} - set(models)):
        parser.error(f"no SQL model is named {', '.join(unknown)}")

    suites = [UnitTests(rules), *worked_modules(rules)]
    totals, is_sound = defaultdict(Counter), True
    for name in chosen:
        counts, problems = judge(suites, models[name], equivalent.get(name, {}))
        totals[models[name].subject] += counts
        is_sound = is_sound and not problems
        for problem in problems:
            print(problem, flush=True)

    for subject, counts in {**dict(sorted(totals.items())), "all": sum(totals.values(), Counter())}.items():
        if valid := counts[CAUGHT] + counts[SURVIVED]:
            print(
                f"{subject:<13}{counts[CAUGHT]:>5} of {valid:>4} caught ({counts[CAUGHT] / valid:.1%}), "
                f"{counts['equivalent']} equivalent, {counts[SURVIVED] - counts['equivalent']} survived; "
                f"{counts[INVALID]} more did not compile"
            )
    return 0 if is_sound else 1


if __name__ == "__main__":
    sys.exit(main())
