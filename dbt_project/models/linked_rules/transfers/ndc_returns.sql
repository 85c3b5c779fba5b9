{{ passed_to_retailers('ndc_charges', 'retailer_demand', 'commercial_kwh') }}
