"""Two revisions of a month, official or of a scenario: what changed, what moved, and who owes what."""

from python_assets.audit.diff.comparison import Difference, compare_revisions
from python_assets.audit.diff.revision_pair import Side, choose_sides, side_notices

__all__ = ["Difference", "Side", "choose_sides", "compare_revisions", "side_notices"]
