# Every text of the report, in Spanish and English.
separators: {es: ",.", en: ".,"}  # decimal, then thousands
percent: {es: "{value} %", en: "{value}%"}
month_name: {es: "{name} de {year}", en: "{name} {year}"}
month_names:
  es: enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
  en: January February March April May June July August September October November December
title: {es: Cargo por Confiabilidad, en: Reliability charge}
range: {es: "{first} a {last}", en: "{first} to {last}"}
subtitle: {es: "Revisión {revision} · {regime}", en: "Revision {revision} · {regime}"}
subtitle_range: {es: "{count} meses · {regime}", en: "{count} months · {regime}"}
disclaimer:
  es: Cálculo independiente hecho con cxc. No es la liquidación oficial de XM.
  en: An independent calculation made with cxc. It is not XM's official settlement.
needs_script: {es: Las gráficas necesitan JavaScript., en: The charts need JavaScript.}
in_english: {es: Las descripciones de las verificaciones están en inglés., en: ""}
not_built:
  es: "Esta revisión no incluye {table}. Se calcula con cxc run."
  en: "This revision does not have {table}. cxc run builds it."

mark_provisional: {es: PROVISIONAL, en: PROVISIONAL}
why_provisional:
  es: La liquidación del régimen 101 066 es una reconstrucción, pues no tenemos su texto (CREG 101 069 de 2025).
  en: The liquidation of regime 101 066 is reconstructed, as we lack its text (CREG 101 069 of 2025).
mark_law_not_read: {es: NORMATIVA SIN REVISAR, en: LAW NOT READ}
why_law_not_read:
  es: "Las reglas siguen la normativa vigente al {read_until}, y puede aplicar una resolución posterior."
  en: "The rules follow the law as it stood on {read_until}, and a later resolution may apply."
mark_regime_in_doubt: {es: RÉGIMEN EN DUDA, en: REGIME IN DOUBT}
why_regime_in_doubt:
  es: XM pudo haber cambiado de régimen en los últimos días del mes, que aquí se liquida completo con uno solo.
  en: XM may have changed regime in the last days of the month, all of which we settle under one.
mark_preliminary: {es: PRELIMINAR, en: PRELIMINARY}
why_preliminary:
  es: El mes en curso, hasta el {through}. No es una liquidación del mes, y recauda al CEE.
  en: The month in progress, through {through}. It is not a settlement, and collects at CEE.
mark_xm_terms: {es: DESDE LOS DATOS DE XM, en: FROM XM'S TERMS}
why_xm_terms:
  es: Las obligaciones, sus precios y el respaldo son cifras publicadas por XM, y lo demás se calcula a partir de ellas.
  en: Obligations, their prices and backing are XM's published figures, and the rest is computed from them.
mark_estimated: {es: ESTIMADO, en: ESTIMATED}
why_estimated:
  es: Algunas filas de {tables} son estimaciones, y también lo que depende de ellas.
  en: Some rows of {tables} are estimates, and so is what rests on them.
mark_synthetic: {es: DATOS SINTÉTICOS, en: SYNTHETIC}
why_synthetic:
  es: Calculado con el mercado de ejemplo, no con datos de XM.
  en: Built from the sample market, not from XM's data.
mark_stale: {es: DESACTUALIZADO, en: STALE}
why_stale:
  es: Los datos o las reglas cambiaron después de este cálculo; cxc run lo actualiza.
  en: Inputs or rules have changed since these results were built; cxc run updates them.
mark_scenario: {es: ESCENARIO, en: SCENARIO}
why_scenario:
  es: "{name} es una simulación, no la liquidación, con {settings}."
  en: "{name} is a what-if, not the settlement, with {settings}."

activation: {es: Precio de activación, en: Activation price}
pe: {es: Precio de escasez (PE), en: Scarcity price (PE)}
pme: {es: Precio marginal de escasez (PME), en: Marginal scarcity price (PME)}
pei: {es: Precio de escasez inferior (PEI), en: Lower scarcity price (PEI)}
pep: {es: Precio de escasez ponderado (PEp), en: Weighted scarcity price (PEp)}
cee: {es: Costo equivalente (CEE), en: Expected cost (CEE)}
cere: {es: Costo equivalente real (CERE), en: Real cost (CERE)}
rrt: {es: Remuneración total (RRT), en: Total remuneration (RRT)}
critical_hours: {es: Horas críticas, en: Critical hours}
critical_months: {es: Meses con horas críticas, en: Months with critical hours}
millions: {es: millones de COP, en: million COP}
of_total: {es: "de {total}", en: "of {total}"}

spot_title: {es: Precio de bolsa y precios de escasez, en: Spot price against the scarcity prices}
spot: {es: Precio de bolsa, en: Spot price}
spot_critical:
  es: >-
    Las obligaciones se exigen cuando el precio de bolsa supera el de activación. Horas críticas: {hours}; días:
    {days}. El máximo fue {peak} COP/kWh.
  en: >-
    Obligations are called when the spot price is above the activation price. Critical hours: {hours}; days: {days}.
    The spot price peaked at {peak} COP/kWh.
spot_calm:
  es: El precio de bolsa nunca superó el de activación. El máximo fue {peak} COP/kWh.
  en: The spot price was never above the activation price. It peaked at {peak} COP/kWh.
hour: {es: hora, en: hour}

memo_title: {es: Memoria de cálculo del PME, en: How PME was calculated}
memo:
  es: >-
    Las obligaciones de energía firme (OEF) del mes suman {total} GWh. De la más costosa a la más barata, su acumulado
    supera el {share} ({cut} GWh) en {plant}. Su costo variable, {pme} COP/kWh, es el PME.
  en: >-
    The month's firm energy obligations (OEF) add up to {total} GWh. From the dearest down, their running total passes
    {share} ({cut} GWh) at {plant}. Its variable cost, {pme} COP/kWh, is PME.
memo_given:
  es: El PME del mes ({pme} COP/kWh) no se calculó aquí ({source}), así que no hay curva que lo sustente.
  en: The month's PME ({pme} COP/kWh) was not computed here ({source}), so no supply curve stands behind it.
memo_how:
  es: Para calcularlo, cargue heat_rates y los costos de combustible, y ejecute sin --prefer published.
  en: To compute it, load heat_rates and the fuel costs, and run without --prefer published.
memo_none: {es: Este régimen no tiene PME., en: This regime has no PME.}
curve: {es: Curva de oferta de las OEF, en: Supply curve of obligations}
curve_axis: {es: "OEF acumulada, de la más barata a la más costosa (GWh)", en: "Cumulative OEF, cheapest first (GWh)"}
cut: {es: "{share} más costoso", en: "Dearest {share}"}
dearest: {es: "Las obligaciones más costosas, hasta el corte", en: "The dearest obligations, down to the cut"}
whole_curve: {es: Toda la curva, en: The whole curve}
fuel_costs: {es: Costos de referencia de los combustibles, en: Fuel reference costs}
declarations: {es: Declaraciones de combustible, en: Fuel declarations}
plant: {es: Planta, en: Plant}
fuel: {es: Combustible, en: Fuel}
heat_rate: {es: Consumo (MBTU/MWh), en: Heat rate (MBTU/MWh)}
fuel_cost: {es: Costo (COP/MBTU), en: Cost (COP/MBTU)}
variable_cost: {es: Costo variable (COP/kWh), en: Variable cost (COP/kWh)}
running: {es: Acumulado, en: Running share}
accepted: {es: Declaraciones aceptadas, en: Accepted declarations}
declared_kwh: {es: Declarado (kWh), en: Declared (kWh)}
accepted_kwh: {es: Aceptado (kWh), en: Accepted (kWh)}
outcome: {es: Resultado, en: Outcome}
source: {es: Origen, en: Source}

agents_title: {es: Quién paga y quién recibe, en: Who pays and who is paid}
agents:
  es: "En neto se transfieren {total} millones de COP. Agentes que pagan: {payers}; que reciben: {payees}."
  en: "Net, {total} million COP changes hands. Agents that pay: {payers}; that are paid: {payees}."
agents_shown:
  es: La gráfica muestra hasta {count} de cada lado. Un valor positivo se paga al agente.
  en: The chart shows up to {count} on each side. A positive amount is paid to the agent.
party_RETAILERS:
  es: RETAILERS reúne a los comercializadores, pues sin retailer_demand no se puede repartir entre ellos lo que les toca.
  en: RETAILERS stands for all retailers, whose lines cannot be shared among them without retailer_demand.
party_RATIONING:
  es: RATIONING no es un agente, sino la demanda racionada.
  en: RATIONING is not an agent, but the demand that was rationed.
party_EXPORTS:
  es: EXPORTS no es un agente, sino las exportaciones.
  en: EXPORTS is not an agent, but the exports.
by_role: {es: "Liquidación de las horas críticas, por rol y concepto (COP)", en: "The critical hours' liquidation, by role and concept (COP)"}
role: {es: Rol, en: Role}
role_generator: {es: Generadores, en: Generators}
role_demand_response: {es: Respuesta de la demanda, en: Demand response}
role_rationing: {es: Demanda racionada, en: Rationed demand}
role_exports: {es: Exportaciones, en: Exports}
role_buyer: {es: Compradores en bolsa, en: Spot buyers}
role_retailer: {es: Comercializadores, en: Retailers}
all_agents: {es: "Todos los agentes, por concepto (COP)", en: "Every agent, by concept (COP)"}
agent: {es: Agente, en: Agent}
net: {es: Neto, en: Net}
pays: {es: Paga, en: Pays}
is_paid: {es: Recibe, en: Is paid}

trends_title: {es: Tendencias, en: Trends}
trend_prices: {es: Precios de escasez, en: Scarcity prices}
trend_cost: {es: Costo del cargo, en: Cost of the charge}
by_month: {es: Mes a mes, en: Month by month}
month: {es: Mes, en: Month}
regime: {es: Régimen, en: Regime}

further_title: {es: Otros resultados, en: Further results}
rows: {es: "filas: {count}", en: "rows: {count}"}
first_rows:
  es: "Primeras {shown} de {count} filas. cxc export las escribe todas."
  en: "The first {shown} of {count} rows. cxc export writes them all."
skipped: {es: "Omitidos por falta de sus datos: {tables}.", en: "Skipped for lack of their inputs: {tables}."}

checks_title: {es: Verificaciones, en: Checks}
check: {es: Verificación, en: Check}
passed: {es: Superadas, en: Passed}
checks_inputs: {es: Expectativas sobre los datos de entrada, en: Expectations on the inputs}
checks_gaps: {es: Datos completos, en: No missing input}
checks_identities: {es: Identidades de los resultados, en: Identities of the results}
checks_warnings: {es: Datos sin advertencias, en: Inputs without a warning}
each_check: {es: Cada verificación, en: Each check}
failing_rows: {es: Filas que fallan, en: Failing rows}
description: {es: Descripción, en: Description}
not_supplied: {es: "Datos no suministrados: {tables}.", en: "Not supplied: {tables}."}

provenance_title: {es: Procedencia, en: Provenance}
revision: {es: Revisión, en: Revision}
published_at: {es: Publicada, en: Published}
rules_hash: {es: Reglas (SHA-256), en: Rules (SHA-256)}
versions: {es: Versiones de XM, en: XM's versions}
inputs: {es: Datos de entrada, en: Inputs}
table: {es: Tabla, en: Table}
row_count: {es: Filas, en: Rows}
files: {es: Archivos, en: Files}
legal_basis: {es: Fundamento de cada resultado, en: The basis of each result}
article: {es: Artículo, en: Article}
standing: {es: Carácter, en: Standing}
figures_are: {es: Origen de las cifras, en: Its figures are}
rests_on_published: {es: depende de cifras de XM, en: rests on XM's figures}
rests_on_estimated: {es: depende de estimaciones, en: rests on estimates}
subtitle_preliminary: {es: "Cálculo preliminar {revision} · {regime}", en: "Preliminary run {revision} · {regime}"}
standings:
  es: >-
    Expresa: el texto da la fórmula. Interpretación: el texto admite varias lecturas y elegimos una. Reconstruida: no
    tenemos el texto que la rige.
  en: >-
    Stated: the text gives the formula. Reading: the text allows several, and we chose one. Reconstructed: we lack the
    governing text.
audit:
  es: "Para comprobar este informe: cxc verify {month}. Para rastrear una cifra: cxc explain TABLA {month}."
  en: "To check this report: cxc verify {month}. To trace a figure: cxc explain TABLE {month}."

term_creg_071: {es: CREG 071 de 2006, en: CREG 071 of 2006}
term_creg_140: {es: CREG 140 de 2017, en: CREG 140 of 2017}
term_creg_101_066: {es: CREG 101 066 de 2024, en: CREG 101 066 of 2024}
term_creg_101_097: {es: CREG 101 097 de 2026, en: CREG 101 097 of 2026}
term_computed: {es: calculado, en: computed}
term_published: {es: publicado por XM, en: published by XM}
term_estimated: {es: estimado, en: estimated}
term_scenario: {es: fijado por el escenario, en: set by the scenario}
term_stated: {es: expresa, en: stated}
term_reading: {es: interpretación, en: reading}
term_reconstructed: {es: reconstruida, en: reconstructed}
term_True: {es: sí, en: "yes"}
term_False: {es: "no", en: "no"}
term_accepted: {es: aceptada, en: accepted}
term_dropped as late: {es: descartada por extemporánea, en: dropped as late}
term_dropped as empty: {es: descartada por no declarar energía, en: dropped as empty}
term_dropped as beyond the obligation: {es: descartada por exceder la obligación, en: dropped as beyond the obligation}
term_cut to fit the obligation: {es: recortada a la obligación, en: cut to fit the obligation}
term_remuneration: {es: Remuneración, en: Remuneration}
term_collection: {es: Recaudo, en: Collection}
term_surplus: {es: Excedente, en: Surplus}
term_shortfall: {es: Faltante, en: Shortfall}
term_price_adjustment: {es: Ajuste de precio, en: Price adjustment}
term_uncovered_demand: {es: Demanda no cubierta, en: Uncovered demand}
term_balance: {es: Balance, en: Balance}
term_exports: {es: Exportaciones, en: Exports}
term_export_rent: {es: Renta de exportación, en: Export rent}
term_ndc_shortfall: {es: Faltante de plantas menores, en: Small plants' shortfall}
term_ndc_return: {es: Devolución por plantas menores, en: Small plants' shortfall returned}
term_rationing_balance: {es: Balance por racionamiento, en: Rationing balance}
term_rationing_return: {es: Devolución por racionamiento, en: Rationing surplus returned}
term_cogenerator_charge: {es: Cargo a cogeneradores, en: Cogenerators' charge}
term_self_generator_charge: {es: Cargo a autogeneradores, en: Self-generators' charge}
term_self_supply_balance: {es: Balance por autoabastecimiento, en: Self-supply balance}
term_self_supply_return: {es: Devolución por autoabastecimiento, en: Self-supply charges returned}
term_stored_energy_relief: {es: Alivio por energía embalsada, en: Stored energy relief}
term_stored_energy_charge: {es: Cargo por energía embalsada, en: Stored energy charge}
