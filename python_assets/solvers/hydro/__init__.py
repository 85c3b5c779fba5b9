"""Firm energy of hydro plants (CREG 071/2006 annex 9). Its formulas are reconstructed from their legend."""
