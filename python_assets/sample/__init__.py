"""A synthetic market shaped like Colombia's. A month's rows depend only on the month, the size and the seed.

Start at `market.py`, which says which module makes each table.
"""

from python_assets.sample.csv_files import write_sample
from python_assets.sample.history import DEMO_MONTH, RECENT_DEMO_MONTH, has_scarcity

__all__ = ["DEMO_MONTH", "RECENT_DEMO_MONTH", "has_scarcity", "write_sample"]
