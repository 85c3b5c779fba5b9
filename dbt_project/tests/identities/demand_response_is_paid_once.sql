{{ config(meta={'guards': 'demand_response_payments'}) }}
-- Each payment for demand response is the line that the liquidation paid.
select payments.month, payments.date, payments.hour, payments.agent, payments.payment_cop
from {{ ref('demand_response_payments') }} as payments
left join {{ ref('liquidation') }} as lines
    on
        payments.date = lines.date
        and payments.hour = lines.hour
        and payments.agent = lines.party
        and lines.role = 'demand_response'
        and lines.concept = 'surplus'
where payments.payment_cop != coalesce(lines.amount_cop, 0)
