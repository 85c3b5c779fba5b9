name: cxc
profile: cxc

flags:
  send_anonymous_usage_stats: false

on-run-start:
  - "{{ require_inputs() }}{{ create_functions() }}"

models:
  cxc:
    +materialized: table
    +post-hook: "{{ empty_skipped_months() }}"

data_tests:
  cxc:
    warnings:
      +severity: warn
