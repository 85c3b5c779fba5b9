unit_tests:
  - name: only_an_agent_that_deviated_under_140_or_later_has_a_share
    model: import_deviation_shares
    description: >
      B owes nothing, and C's week is under 071. In one week A has 100% of every day. In the next it shares each day
      equally with D, so nothing varies.
    given:
      - input: ref('days')
        format: csv
        rows: |
          month,date
          2017-11,2017-11-04
          2017-12,2017-12-02
          2017-12,2017-12-09
      - input: ref('month_parameters')
        format: csv
        rows: |
          month,has_pme
          2017-11,false
          2017-12,true
      - input: source('inputs', 'import_deviations')
        format: csv
        rows: |
          date,agent,deviated_on,deviation_cop
          2017-12-02,B,2017-11-20,0
          2017-11-04,C,2017-10-23,5
          2017-12-02,A,2017-11-13,5
          2017-12-02,A,2017-11-14,5
          2017-12-02,A,2017-11-15,5
          2017-12-02,A,2017-11-16,5
          2017-12-02,A,2017-11-17,5
          2017-12-02,A,2017-11-18,5
          2017-12-02,A,2017-11-19,5
          2017-12-09,D,2017-11-20,5
          2017-12-09,D,2017-11-21,5
          2017-12-09,D,2017-11-22,5
          2017-12-09,D,2017-11-23,5
          2017-12-09,D,2017-11-24,5
          2017-12-09,D,2017-11-25,5
          2017-12-09,D,2017-11-26,5
          2017-12-09,A,2017-11-20,5
          2017-12-09,A,2017-11-21,5
          2017-12-09,A,2017-11-22,5
          2017-12-09,A,2017-11-23,5
          2017-12-09,A,2017-11-24,5
          2017-12-09,A,2017-11-25,5
          2017-12-09,A,2017-11-26,5
    expect:
      format: csv
      rows: |
        date,agent,mean_pct,squares
        2017-12-02,A,100,0
        2017-12-09,A,50,0
        2017-12-09,D,50,0
