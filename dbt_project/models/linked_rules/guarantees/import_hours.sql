-- CREG 140/2017 art. 9 par. 1, 2: each hour's energy and price, as estimated and at each adjustment.
with hours as (
    select
        transfers.*,
        transfers.date - transfers.week < months.import_metered_days as is_metered,
        transfers.date - transfers.week < months.import_priced_days as is_priced,
        {{ day_type('transfers.date', 'holidays.date') }} as day_type
    from {{ ref('month_import_transfers') }} as transfers
    inner join {{ ref('month_parameters') }} as months on transfers.month = months.month
    left join {{ source('run', 'holidays') }} as holidays on transfers.date = holidays.date
),

peaks as (
    select week, link, day_type, hour, max(spot_cop_kwh) as peak_cop_kwh from hours
    where is_priced
    group by week, link, day_type, hour
),

stages as (
    select month, week, link, date, hour, 'estimate' as stage, max_kwh as transfer_kwh, prior_spot_cop_kwh as cop_kwh
    from hours
    union all
    select
        hours.month,
        hours.week,
        hours.link,
        hours.date,
        hours.hour,
        'first' as stage,
        if(hours.is_metered, hours.real_kwh, hours.max_kwh) as transfer_kwh,
        if(hours.is_priced, hours.spot_cop_kwh, peaks.peak_cop_kwh) as cop_kwh
    from hours
    left join peaks
        on
            hours.week = peaks.week
            and hours.link = peaks.link
            and hours.day_type = peaks.day_type
            and hours.hour = peaks.hour
    union all
    select month, week, link, date, hour, 'second' as stage, real_kwh as transfer_kwh, spot_cop_kwh as cop_kwh
    from hours
),

terms as (
    select
        stages.*,
        if(stages.stage = 'estimate', weeks.prior_cee_cop_kwh, cee.cee_cop_kwh) as cee_cop_kwh,
        if(stages.stage = 'estimate', weeks.prior_pep_cop_kwh, prices.pep_cop_kwh) as pep_cop_kwh,
        stages.cop_kwh
        > if(stages.stage = 'estimate', round_price(weeks.prior_activation_cop_kwh), prices.activation_cop_kwh)
            as is_above
    from stages
    inner join {{ source('inputs', 'import_weeks') }} as weeks on stages.week = weeks.date and stages.link = weeks.link
    inner join {{ ref('linked_prices') }} as prices on stages.month = prices.month
    left join {{ ref('cee') }} as cee on stages.month = cee.month
)

select
    *,
    transfer_kwh * (if(is_above, pep_cop_kwh, cop_kwh) - cee_cop_kwh) as energy_cop,
    transfer_kwh * if(is_above, cop_kwh - pep_cop_kwh, 0) as oef_cop
from terms
