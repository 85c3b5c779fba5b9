-- CREG 071/2006 annex 1.2: domestic demand, with what was disconnected, reduced or rationed added back.
with domestic as (
    select date, metered_sum(kwh) as kwh from {{ source('inputs', 'demand') }}
    group by date
),

disconnected as (
    select date, exact_sum(verified_kwh) as kwh from {{ source('inputs', 'ddv') }}
    group by date
),

reduced as (
    select date, metered_sum(verified_kwh) as kwh from {{ source('inputs', 'demand_response') }}
    group by date
),

rationed as (
    select date, metered_sum(kwh) as kwh from {{ source('inputs', 'rationing') }}
    group by date
),

terms as (
    select
        days.month,
        days.date,
        domestic.kwh as dc_kwh,
        coalesce(disconnected.kwh, 0) as ddvv_kwh,
        coalesce(reduced.kwh, 0) as rdv_kwh,
        coalesce(rationed.kwh, 0) as pgr_kwh
    from {{ ref('days') }} as days
    left join domestic on days.date = domestic.date
    left join disconnected on days.date = disconnected.date
    left join reduced on days.date = reduced.date
    left join rationed on days.date = rationed.date
)

select
    *,
    dc_kwh + ddvv_kwh + rdv_kwh + pgr_kwh as demand_kwh
from terms
