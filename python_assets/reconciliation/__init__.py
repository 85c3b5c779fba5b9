"""Our computed figures against those that XM published."""
