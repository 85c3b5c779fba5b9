unit_tests:
  - name: heat_rates_are_those_of_the_first_day_priced_at_any_reference_fuel
    model: month_heat_rates
    description: >
      A rate that ends on the first counts; one that ends the day before or starts the day after does not. There are
      none before 2017-12.
    given:
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,first_day,has_pme
          2017-11,2017-11-01,false
          2017-12,2017-12-01,true
      - input: source('inputs', 'heat_rates')
        format: csv
        rows: |
          plant,fuel,reference_fuel,valid_from,valid_to
          ENDED,GASN,,2017-01-01,2017-11-30
          ENDING,GASN,,2017-01-01,2017-12-01
          STARTING,GANI,ACPM,2017-12-01,
          LATER,GASN,,2017-12-02,
    expect:
      format: csv
      rows: |
        month,plant,fuel,priced_fuel
        2017-12,ENDING,GASN,GASN
        2017-12,STARTING,GANI,ACPM
