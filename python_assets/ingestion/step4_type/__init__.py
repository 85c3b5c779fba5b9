"""Raw cells as dates, codes and numbers, in the units of their table. Start at `extraction`."""
