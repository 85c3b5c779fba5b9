# The sentences of explanations, in Spanish and English. The rules' own words are beside the models.
revision_official: {es: "revisión {number}", en: "revision {number}"}
revision_scenario: {es: "escenario {scenario}, revisión {number}", en: "scenario {scenario}, revision {number}"}
revision_preliminary: {es: "cálculo preliminar {number}", en: "preliminary run {number}"}
source_is: {es: "Origen: {source}.", en: "Source: {source}."}
may_rest_on_published: {es: "Depende de cifras de XM en: {tables}.", en: "It rests on XM's figures in: {tables}."}
may_rest_on_estimated: {es: "Depende de estimaciones en: {tables}.", en: "It rests on estimates in: {tables}."}
rule_is: {es: "Regla: {rule}", en: "Rule: {rule}"}
note_is: {es: "Nota: {note}", en: "Note: {note}"}
because: {es: "Porque {reason}.", en: "Because {reason}."}
from_line: {es: "de {file}, línea {line}", en: "from {file}, line {line}"}
parameter: {es: parámetro, en: parameter}
explained_elsewhere: {es: se explica en otro punto, en: explained elsewhere here}
left_out: {es: No cuenta, en: Left out}
more_rows: {es: "otras filas: {count}", en: "more rows: {count}"}
more_left_out: {es: "otras filas que no cuentan: {count}", en: "more rows left out: {count}"}
folded_advice:
  es: "{mark} tiene más detalle: aumente --depth, navegue con cxc explore, o parta de esa cifra, por ejemplo:"
  en: "{mark} has more beneath it: raise --depth, click through it in cxc explore, or start from that figure, as in:"
sums_advice:
  es: "Las sumas largas se resumen: --depth las abre, y --rows N muestra N filas de cada una."
  en: "Long sums are folded: --depth opens them, and --rows N lists N rows of each."
no_value: {es: sin valor, en: no value}
declaration: {es: Declaración, en: Declaration}
seller: {es: Vendedor, en: Seller}
buyer: {es: Comprador, en: Buyer}
limited_by: {es: Lo limita, en: Limited by}

kind_constant: {es: Es un valor fijo de la regla., en: It is a fixed value of the rule.}
kind_function: {es: Resulta de despachar los contratos en orden., en: It comes from dispatching the contracts in order.}
kind_scenario: {es: "Lo fija el escenario {scenario}.", en: "It is set by scenario {scenario}."}
kind_untraced: {es: No se pudo rastrear más., en: It cannot be traced further.}
counts_as: {es: "Cuenta como {value}.", en: "It counts as {value}."}
to_centavo: {es: Se redondea al centavo., en: It is rounded to the centavo.}
least: {es: mín, en: min}
greatest: {es: máx, en: max}
the_least_is: {es: "El mínimo es {term}.", en: "The least is {term}."}
the_greatest_is: {es: "El máximo es {term}.", en: "The greatest is {term}."}
no_value_of: {es: "No hay valor para {term}.", en: "There is no value for {term}."}
has_no_row: {es: "No hay registro en «{table}».", en: "“{table}” has no row for it."}
was_not_supplied: {es: "No se suministró «{table}».", en: "“{table}” was not supplied."}

aggregate_sum: {es: "Σ {of}", en: "Σ {of}"}
aggregate_count: {es: "número de filas", en: "number of rows"}
aggregate_least: {es: "mínimo de {of}", en: "least {of}"}
aggregate_greatest: {es: "máximo de {of}", en: "greatest {of}"}
aggregate_first: {es: "primer valor de {of}", en: "first {of}"}
aggregate_latest: {es: "último valor de {of}", en: "latest {of}"}
aggregate_any: {es: "si en alguna fila {of}", en: "whether in any row {of}"}
over_row: {es: "{formula}, sobre una fila", en: "{formula}, over one row"}
over_rows: {es: "{formula}, sobre {count} filas", en: "{formula}, over {count} rows"}
other_rows: {es: "El último sumando reúne las demás filas ({count}).", en: "The last term is the other rows together ({count})."}
counted_row: {es: fila contada, en: row counted}
rows_value: {es: valor de la fila, en: the row's value}
place_in_order: {es: puesto en el orden, en: place in the order}
from_other_rows: {es: valor tomado del calendario o de otras filas, en: a value from the calendar or from other rows}

is_above: {es: "{left} es mayor que {right}", en: "{left} is above {right}"}
is_not_above: {es: "{left} no es mayor que {right}", en: "{left} is not above {right}"}
is_below: {es: "{left} es menor que {right}", en: "{left} is below {right}"}
is_not_below: {es: "{left} no es menor que {right}", en: "{left} is not below {right}"}
is_equal: {es: "{left} es lo mismo que {right}", en: "{left} is the same as {right}"}
is_not_equal: {es: "{left} no es lo mismo que {right}", en: "{left} is not the same as {right}"}
is_zero: {es: "{term} es cero", en: "{term} is zero"}
has_value: {es: "hay valor para {term}", en: "there is a value for {term}"}
has_no_value: {es: "no hay valor para {term}", en: "there is no value for {term}"}
condition_holds: {es: "se cumple la condición «{condition}»", en: "the condition “{condition}” holds"}
condition_fails: {es: "no se cumple la condición «{condition}»", en: "the condition “{condition}” does not hold"}

unit_share: {es: "", en: ""}
unit_factor: {es: "", en: ""}
unit_prices: {es: "", en: ""}
unit_percent: {es: "%", en: "%"}
unit_kWh/year: {es: kWh/año, en: kWh/year}
unit_days: {es: días, en: days}
unit_business days: {es: días hábiles, en: business days}
unit_months: {es: meses, en: months}
unit_month of the year: {es: "", en: ""}
unit_ISO weekday: {es: "", en: ""}

# In a citation, in this order.
cite_2016 overview paper: {es: documento descriptivo de 2016, en: 2016 overview paper}
cite_as amended by: {es: modificado por, en: as amended by}
cite_annexes: {es: anexos, en: annexes}
cite_annex: {es: anexo, en: annex}
cite_section: {es: sección, en: section}
cite_last paragraph: {es: último párrafo, en: last paragraph}
"cite_scenario ": {es: "escenario ", en: "scenario "}
cite_CREG draft: {es: proyecto CREG, en: CREG draft}
cite_ eq: {es: " ec", en: " eq"}
"cite_ and ": {es: " y ", en: " and "}
cite_cxc's own guard: {es: control propio de cxc, en: cxc's own guard}
cite_XM's published PE series: {es: serie del PE publicada por XM, en: XM's published PE series}
cite_CREG's consolidated texts: {es: textos compilados de la CREG, en: CREG's consolidated texts}

# The columns whose values are cxc's own codes, and those codes.
coded_columns:
  es: &coded role concept source outcome limited_by regime day_type stage kind applies_to technology pbp_level period
  en: *coded
term_input: {es: dato de entrada, en: an input}
term_the contract: {es: el contrato, en: the contract}
term_the seller's surplus: {es: el excedente del vendedor, en: the seller's surplus}
term_the buyer's deficit: {es: el déficit del comprador, en: the buyer's deficit}
term_passed: {es: exitosa, en: passed}
term_passed_on_repeat: {es: exitosa al repetirla, en: passed on repeat}
term_failed: {es: fallida, en: failed}
term_ordinary: {es: día ordinario, en: ordinary day}
term_saturday: {es: sábado, en: Saturday}
term_holiday: {es: domingo o festivo, en: Sunday or holiday}
term_estimate: {es: estimación, en: estimate}
term_first: {es: primer ajuste, en: first adjustment}
term_second: {es: segundo ajuste, en: second adjustment}
term_energy: {es: energía, en: energy}
term_oef: {es: desviaciones de OEF, en: deviations from OEF}
term_cogenerator: {es: cogenerador, en: cogenerator}
term_self_generator: {es: autogenerador, en: self-generator}
term_ndc_contract: {es: contratos de plantas no despachadas centralmente, en: small plants' contracts}
term_ndc_contract_pcvi: {es: contratos de plantas del grupo PCVI, en: contracts of group PCVI}
term_ndc_contract_pcvs: {es: contratos de plantas del grupo PCVS, en: contracts of group PCVS}
term_storage: {es: almacenamiento, en: storage}
term_small_self_generator: {es: autogenerador a pequeña escala, en: small self-generator}
term_hydro: {es: hidráulica, en: hydro}
term_thermal: {es: térmica, en: thermal}
term_wind: {es: eólica, en: wind}
term_solar: {es: solar, en: solar}
term_import: {es: importación, en: import}
term_other: {es: otra, en: other}
term_low: {es: bajo, en: low}
term_high: {es: alto, en: high}
term_week: {es: semana, en: week}
term_month: {es: mes, en: month}
