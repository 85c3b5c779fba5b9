{{ passed_to_retailers('stored_energy_reliefs', 'retailer_demand', 'commercial_kwh') }}
