"""Parts of the studies `menu` (one charge) and `menus` (every assignment)."""
