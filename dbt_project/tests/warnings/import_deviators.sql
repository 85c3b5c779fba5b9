{{ config(meta={'guards': 'import_guarantee_shares'}) }}
-- A guarantee for deviations has agents that deviated to bear it.
select weeks.month, 'import_deviations' as input, 'no agent bears the guarantee for deviations' as problem, weeks.date
from {{ ref('import_guarantees') }} as weeks
left join {{ ref('import_guarantee_shares') }} as shares on weeks.date = shares.date and weeks.kind = shares.kind
where weeks.kind = 'oef' and weeks.msg_cop > 0 and shares.date is null
