{{ config(meta={'guards': 'backing_dispatch'}) }}
-- The plants of backing contracts and of disconnectable demand are registered.
with parties as (
    select date, seller as plant from {{ ref('daily_contracts') }}
    union
    select date, buyer as plant from {{ ref('daily_contracts') }}
)

{{ unregistered_plants('parties', 'backing_contracts') }}
union all
{{ unregistered_plants(source('inputs', 'ddv'), 'ddv') }}
