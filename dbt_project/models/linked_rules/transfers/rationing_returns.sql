{{ passed_to_retailers('rationing_charges', 'retailer_rationing', 'rationed_kwh') }}
