{{ config(meta={'guards': 'backing_dispatch'}) }}
-- The plants of backing contracts and of disconnectable demand are registered.
with parties as (
    select date, seller as plant from {{ ref('daily_contracts') }}
    where not is_last_resort
    union
    select date, buyer as plant from {{ ref('daily_contracts') }}
    where not is_last_resort
)

{{ unregistered_plants('parties', 'backing_contracts') }}
union all
{{ unregistered_plants(source('inputs', 'ddv'), 'ddv') }}
