{{ config(meta={'guards': 'ptb'}) }}
-- Under regime 101 066, demand exceeds the generation of small plants in each critical hour.
select
    month,
    'demand' as input,
    'it is not above the ideal generation of small plants, so PTB has no divisor' as problem,
    date,
    hour
from {{ ref('ptb') }}
where units_cop is not null and round_energy(dc_kwh - ndc_gi_kwh) <= 0
