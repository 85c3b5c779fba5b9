models:
  - name: business_days
    description: Monday to Friday, Colombian holidays excepted.
    config:
      meta:
        key: [date]
        kept: false
        spanish:
          description: De lunes a viernes, salvo los festivos de Colombia.
    columns:
      - {name: date, description: A business day}
      - {name: place_from_month_end, description: "1 for the month's last business day, 2 for the one before"}
  - name: days
    description: Each day of the months being run.
    config:
      meta:
        key: [date]
        kept: false
        spanish:
          description: Cada día de los meses que se calculan.
    columns:
      - {name: date, description: Operating day}
  - name: hours
    description: Each hour of the months being run.
    config:
      meta:
        key: [date, hour]
        kept: false
        spanish:
          description: Cada hora de los meses que se calculan.
    columns:
      - {name: hour, description: 1 to 24; hour 1 starts at midnight}
  - name: plant_days
    description: Each plant on each day it is registered, with that day's agent.
    config:
      meta:
        key: [date, plant]
        kept: false
        spanish:
          description: Cada planta en cada día en que está registrada, con su agente de ese día.
