{{ config(meta={'guards': 'pei'}) }}
-- PEI has both coal costs, or XM's figure.
select
    pei.month,
    if(pei.source = 'computed', 'indices', 'published') as input,
    if(
        pei.source = 'computed',
        'a value that PEI needs is missing',
        'pei is not published, and indices lacks what computes it'
    ) as problem,
    indices.series || ' ' || indices.index_month as subject
from {{ ref('pei') }} as pei
inner join {{ ref('month_indices') }} as indices on pei.month = indices.month
where pei.pei_cop_kwh is null and indices.term in ('coal', 'base_coal') and indices.value is null
