unit_tests:
  - name: a_day_has_hours_1_to_24
    model: hours
    description: Colombia does not change its clocks.
    given:
      - input: ref('days')
        format: csv
        rows: |
          date
          2024-10-01
    expect:
      format: csv
      rows: |
        hour
        1
        2
        3
        4
        5
        6
        7
        8
        9
        10
        11
        12
        13
        14
        15
        16
        17
        18
        19
        20
        21
        22
        23
        24
