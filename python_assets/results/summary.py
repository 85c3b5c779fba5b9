"""A month's headline figures."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, read_table

LARGEST_AGENTS = 5


@dataclass(frozen=True)
class AgentTotal:
    agent: str
    amount_cop: Decimal


def headline(revision: Revision) -> dict[str, Any]:
    """Reads only the revision's manifest. A figure that was not built is left out."""
    figures: dict[str, Any] = {}
    for table, row in revision.figures.items():
        figures |= {f"{table}_{name}" if name == "source" else name: value for name, value in row.items()}
    if "critical_hours" in revision.tables:
        figures["critical_hours"] = revision.tables["critical_hours"].rows
    return {name: value for name, value in figures.items() if value is not None}


def agent_totals(workspace: Workspace, revision: Revision) -> dict[str, Decimal]:
    """The net of each agent's statement."""
    totals: dict[str, Decimal] = defaultdict(Decimal)
    if "agent_statements" in revision.tables:
        for line in read_table(workspace, revision, "agent_statements").to_pylist():
            totals[line["agent"]] += line["amount_cop"]
    return dict(totals)


def largest_payers_and_payees(workspace: Workspace, revision: Revision) -> tuple[list[AgentTotal], list[AgentTotal]]:
    totals = agent_totals(workspace, revision)
    ranked = [AgentTotal(*total) for total in sorted(totals.items(), key=lambda total: (total[1], total[0]))]
    payers = [total for total in ranked if total.amount_cop < 0]
    payees = [total for total in reversed(ranked) if total.amount_cop > 0]
    return payers[:LARGEST_AGENTS], payees[:LARGEST_AGENTS]
