with in_force as (
    select
        months.month,
        months.prefer_published,
        months.prefer_terms,
        months.through,
        parameters.name,
        parameters.value
    from {{ source('run', 'months') }} as months
    inner join {{ ref('parameters') }} as parameters
        on months.month between parameters.valid_from and coalesce(parameters.valid_to, months.month)
),

pivoted as (
    select
        month,
        prefer_published,
        prefer_terms,
        through,
        {{ parameter('regime', 'varchar') }},
        {{ parameter('regime_may_change', 'boolean') }},
        {{ parameter('law_read_until', 'date') }},
        {{ parameter('charge_year_first_month', 'integer') }},
        {{ parameter('omefr_divisor', 'varchar') }},
        {{ parameter('indexation_grace_months', 'integer') }},
        {{ parameter('trm_max_age_days', 'integer') }},
        {{ parameter('published_price_slack_cop_kwh', 'double') }},
        {{ parameter('cee_notice_days', 'integer') }},
        {{ parameter('pe_base_month', 'varchar') }},
        {{ parameter('pe_fuel_usd_mwh', 'double') }},
        {{ parameter('pe_com_cop_kwh', 'double') }},
        {{ parameter('pe_fuel_lag_months', 'integer') }},
        {{ parameter('pe_ipc_lag_months', 'integer') }},
        {{ parameter('pe_notice_days', 'integer') }},
        {{ parameter('pe_floor_cop_kwh', 'double') }},
        {{ parameter('declaration_deadline_business_days', 'integer') }},
        {{ parameter('declaration_deadline_time', 'time') }},
        {{ parameter('pme_tail_share', 'double') }},
        {{ parameter('pei_reference_cop_kwh', 'double') }},
        {{ parameter('pei_base_month', 'varchar') }},
        {{ parameter('pei_lag_months', 'integer') }},
        {{ parameter('nets_oefv', 'boolean') }},
        {{ parameter('floors_contracts', 'boolean') }},
        {{ parameter('cere_counts_ddvv', 'boolean') }},
        {{ parameter('cere_deducts_exports', 'boolean') }},
        {{ parameter('stored_energy_lowers_rrid', 'boolean') }},
        {{ parameter('response_threshold_factor', 'double') }},
        {{ parameter('probable_scarcity_share', 'double') }},
        {{ parameter('pbp_window_days', 'integer') }},
        {{ parameter('pbp_low_days', 'integer') }},
        {{ parameter('ndc_by_group', 'boolean') }},
        {{ parameter('test_tolerance_share', 'double') }},
        {{ parameter('test_repeat_days', 'integer') }},
        {{ parameter('import_week_first_weekday', 'integer') }},
        {{ parameter('import_metered_days', 'integer') }},
        {{ parameter('import_priced_days', 'integer') }},
        {{ parameter('import_deviation_weight', 'double') }},
        {{ parameter('draft_case_c', 'boolean') }}
    from in_force
    group by month, prefer_published, prefer_terms, through
)

select
    -- The date is kept only where the month passes it, so that reading later law leaves earlier months current.
    pivoted.* replace (
        if(last_day(first_day_of(pivoted.month)) > pivoted.law_read_until, pivoted.law_read_until, null)
            as law_read_until
    ),
    regimes.* exclude (regime),  -- noqa: RF02
    first_day_of(pivoted.month) as first_day,
    -- A month in progress ends on the day that it is settled through.
    coalesce(pivoted.through, last_day(first_day_of(pivoted.month))) as last_day,
    pivoted.through is not null as is_preliminary,
    charge_year_of(pivoted.month, pivoted.charge_year_first_month) as charge_year_start
from pivoted
inner join {{ ref('regimes') }} as regimes on pivoted.regime = regimes.regime
