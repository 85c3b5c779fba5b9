"""How obligations are assigned: pro rata, by clock, by sealed bid, by the GPPS auction and by reconfiguration.

Energies are whole kWh/day and prices are exact fractions of USD/MWh, so no threshold is decided by float noise.
"""
