{{ passed_to_retailers('self_supply_charges', 'retailer_demand', 'commercial_kwh', where='is_returned') }}
