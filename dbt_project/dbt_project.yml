name: cxc
profile: cxc

flags:
  send_anonymous_usage_stats: false

on-run-start:
  - "{{ create_functions() }}"

models:
  cxc:
    +materialized: table

data_tests:
  cxc:
    warnings:
      +severity: warn
