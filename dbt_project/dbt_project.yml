name: cxc
profile: cxc
model-paths: [models, unit_tests]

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
