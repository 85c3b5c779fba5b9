"""The page of rules: every formula, reading and reconstruction, from the models' own YAML."""

from python_assets.docs import markdown
from python_assets.rules import CheckKind, Model, Rules
from python_assets.rules.model import SELECTIONS
from python_assets.rules.parameters import parameter_rows

INTRODUCTION = """\
071, 140, 101 066 and 101 097 are CREG's resolutions 071 of 2006 (as amended), 140 of 2017, 101 066 of 2024 and 101 097
of 2026. The [glossary](glossary.md) explains the symbols. Every rule has a standing:

- **stated**: the text gives the formula, or words that allow only one.
- **reading**: the text is ambiguous or silent on a detail, or our sources disagree, and this is our choice.
- **reconstructed**: we lack the governing text, and built the rule from what surrounds it.

| Regime | Scarcity prices | An hour is critical when the spot price is above |
|---|---|---|
| `creg_071` | PE | PE |
| `creg_140` | PE, PME | the higher of the two |
| `creg_101_066` | PE, PES (which is PME), PEI | the lowest of the three |
| `creg_101_097` | the same three | the highest of the three |

The months of each regime are the [parameter](#parameters) `regime`; earlier months are refused.
101 097 took effect in the last days of May 2026. We do not know the day, so all of 2026-05 is settled under 101 066.
**Later resolutions may exist:** we have read the law up to the parameter `law_read_until`. Both 2026-05 and any month
that ends after that date [say so](../commands.md#labels).

"Above" and "before" are always strict. A charge year runs from 1 December to 30 November. A business day is Monday to
Friday, Colombian holidays excepted. A day's TRM is the latest rate dated on or before it.
A month has a table of periods only if one of its rows covers part of that month.
For an assignment made without an auction, `assigned_on` is the date of the auction whose price it takes; for the
transition price of 13.045 USD/MWh (071 art. 82), November 2006."""

SUBJECT_ORDER = ("obligations", "prices", "liquidation", "remuneration")
CHECK_EFFECTS = {
    CheckKind.GAP: "the month is refused (exit 2)",
    CheckKind.IDENTITY: "nothing is published (exit 1)",
    CheckKind.WARNING: "a warning",
}


def rules_page(rules: Rules) -> str:
    stated = [model for model in rules.models.values() if model.formula]
    subjects = dict.fromkeys([*SUBJECT_ORDER, *sorted(model.subject for model in stated)])
    blocks = []
    for subject in subjects:
        title = "Choice of inputs" if subject == SELECTIONS else subject.replace("_", " ").capitalize()
        blocks += [f"## {title}", *(_rule(model) for model in stated if model.subject == subject)]
    return markdown.page(
        "The rules", INTRODUCTION, *blocks, "## Parameters", _parameters(rules), "## Checks", _checks(rules)
    )


def _rule(model: Model) -> str:
    lacking = (" and without " if model.in_parts else " or ").join(f"`{name}`" for name in model.requires)
    paragraphs = (
        f"### `{model.name}`{'' if model.result else ' (intermediate)'}",
        model.description,
        f"> {model.formula}",
        f"{model.article}. Standing: **{model.standing_text}**. {model.note}".strip(),
        f"Skipped in a month without {lacking}." if lacking else "",
    )
    return "\n\n".join(filter(None, paragraphs))


def _parameters(rules: Rules) -> str:
    return markdown.table(
        ["Name", "Value", "Other reading", "Months", "Meaning", "Source", "Standing"],
        (
            [
                f"`{row['name']}`",
                f"{row['value']} {row['unit'] or ''}".strip(),
                row["alternative"] or "",
                f"{row['valid_from']} to {row['valid_to']}" if row["valid_to"] else f"from {row['valid_from']}",
                row["description"],
                row["article"],
                row["standing"],
            ]
            for row in parameter_rows(rules)
        ),
    )


def _checks(rules: Rules) -> str:
    return markdown.table(
        ["Check", "Runs with", "What must hold", "Otherwise"],
        (
            [f"`{check.name}`", f"`{check.guards}`", check.description, CHECK_EFFECTS[check.kind]]
            for check in sorted(rules.checks, key=lambda check: check.kind)
        ),
    )
