# Mutants that no valid input can tell from the model, by model and by the change that the run prints, with the reason.
month_declarations:
  months.first_day > business_days.date => months.first_day >= business_days.date: >
    A deadline is in a month's last days, never on its first.
pe:
  indexed_cop_kwh < pe_floor_cop_kwh => indexed_cop_kwh <= pe_floor_cop_kwh: On the floor, both branches are the floor.
party_hours:
  ddoef_kwh > 0 => ddoef_kwh >= 0: &even With no deviation, the share of obligation is 1, to DDOEF's six decimals.
  day_gi_kwh > 0 => day_gi_kwh >= 0: &generated A party with a surplus has an hour only if it generated that day.
  without day_gi_kwh > 0: *generated
unit_hours:
  gi_kwh > 0 => gi_kwh >= 0: &idle An idle unit has an hour only if it is short, and then its OHEF is 0 × 1.
  without gi_kwh > 0: *idle
deviation_charges:
  ddoef_kwh < 0 => ddoef_kwh <= 0: It adds zero to a part, and a part of zero has no line.
stored_energy_costs:
  moved.amount_cop > 0 => moved.amount_cop >= 0: An amount of zero has no line.
month_contract_plants:
  1 => 2: What an `exists` selects is not read.
hourly_surplus:
  ddoef_kwh < 0 => ddoef_kwh <= 0: &adds_zero It adds zero to a sum that is otherwise taken as zero.
demand_response_payments:
  ddoef_kwh < 0 => ddoef_kwh <= 0: *adds_zero
import_deviation_shares:
  greatest(0, squares) => squares: Over a week of seven days, it is a sum of squares.
rrid_stops:
  1 => 2 (2): It lengthens a stop past the month's end, where the month has no days.
spot_exposures:
  week_spot_cop_kwh > pep_cop_kwh => week_spot_cop_kwh >= pep_cop_kwh: On PEp, both branches are PEp.
scarcity_signals:
  days_below < pbp_low_days => days_below <= pbp_low_days: Equality took the earlier branch.
self_supply_charges:
  sites.connection_kw < sites.capacity_kw => sites.connection_kw <= sites.capacity_kw: >
    When they are equal, both branches are zero.
import_hours:
  isodow(transfers.date) = 6 => isodow(transfers.date) <> 6: It swaps the names of two groups of days, which are not shown.
cee:
  without charges.month = targets.month: Only a month's own target row has a projection.
term_sources:
  coalesce(published.has_backing, false) => published.has_backing: &nothing_published >
    It is empty only where nothing is published, and then no obligations are taken either.
  false => true (2): *nothing_published
published_units:
  without not ours.cop_kwh is null: An empty price brackets nothing.
  without obligations.month = prices.month: &only_071 >
    That price is read only under 071, whose month has PE alone, so no other value finds a bracket.
  without prices.price_kind = 'pe': *only_071
  brackets.lower_cop_kwh < brackets.upper_cop_kwh => brackets.lower_cop_kwh <= brackets.upper_cop_kwh (2): >
    Equal bounds took the earlier branch.
