sources:
  - name: run
    description: What a run supplies besides the stored inputs.
    tables:
      - name: months
        description: The months being run, and the run's options.
      - name: holidays
        description: Colombia's public holidays, from the `holidays` library.
