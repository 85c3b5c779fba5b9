# The texts of `cxc explore`, in Spanish and English.
serving:
  es: "Abra {address} para consultar {name}. Solo se lee; se detiene con Ctrl+C."
  en: "Open {address} to explore {name}. It only reads; stop it with Ctrl+C."
other_language: {es: English, en: Español}
all_months: {es: Meses, en: Months}
welcome:
  es: Elija un mes. Cada cifra lleva a su explicación, y cada término de esta, hasta la línea del archivo de donde salió.
  en: Choose a month. Each figure leads to its explanation, and each term there, down to the line of the file it came from.
permalink: {es: "Para citar esta página:", en: "To cite this page:"}
labels: {es: Advertencias, en: Labels}
mark_superseded: {es: SUSTITUIDA, en: SUPERSEDED}
why_superseded: {es: "La más reciente es la número {number}.", en: "The latest is number {number}."}
not_found: {es: Esa página no existe, en: There is no such page}
not_found_why:
  es: La dirección nombra un mes, una revisión, una tabla o una fila que no está aquí. Revísela, o use los enlaces de arriba.
  en: The address names a month, revision, table or row that is not here. Check it, or use the links above.
unreadable: {es: No se pudo leer, en: It could not be read}
unreadable_why:
  es: "Un archivo guardado falta o fue alterado; cxc verify enumera lo que está mal. El detalle, en inglés:"
  en: "A stored file is missing or altered; cxc verify lists what is wrong. In detail:"

menu_month: {es: Precios, en: Prices}
menu_agent: {es: Agentes, en: Agents}
menu_table: {es: Tablas, en: Tables}
menu_rule: {es: Reglas, en: Rules}
menu_compare: {es: Comparar, en: Compare}
menu_reconciliation: {es: Conciliación con XM, en: Reconciliation with XM}
menu_record: {es: Procedencia y verificaciones, en: Provenance and checks}

statement_of: {es: "Estado de cuenta de {agent}", en: "Statement of {agent}"}
sign: {es: "Un valor positivo se paga al agente, y uno negativo lo paga él.", en: "A positive amount is paid to the agent, and a negative one by it."}
by_concept: {es: Por concepto, en: By concept}
by_day: {es: Por día, en: By day}
by_day_note:
  es: En COP. El recaudo y las reglas conexas se liquidan por mes. Cada día lleva a sus horas y sus plantas.
  en: In COP. Collection and the linked rules are settled by the month. Each day leads to its hours and plants.
by_hour: {es: Por hora, en: By hour}
day: {es: Día, en: Day}
no_lines: {es: El agente no tiene partidas en horas críticas de este día., en: The agent has no line in a critical hour of this day.}
plants_title: {es: Obligaciones y generación de sus plantas, en: Its plants' obligations and generation}
obligation: {es: Obligación de energía firme, en: Firm energy obligation}
generation: {es: Generación real, en: Real generation}

results: {es: Resultados, en: Results}
steps: {es: Pasos intermedios, en: Intermediate steps}
code: {es: Nombre en cxc, en: Name in cxc}
filter: {es: Filtrar, en: Filter}
rows_span: {es: "Filas {first} a {last} de {count}.", en: "Rows {first} to {last} of {count}."}
no_rows: {es: No hay filas., en: There are no rows.}
previous_page: {es: Anteriores, en: Previous}
next_page: {es: Siguientes, en: Next}
all_columns: {es: Todas las columnas, en: All columns}
download: {es: Descargar CSV, en: Download CSV}
its_rule: {es: Regla y linaje, en: Rule and lineage}
its_rows: {es: Ver sus filas, en: See its rows}

part_of: {es: Es un paso de, en: It is a step of}
terms: {es: Términos, en: Terms}
left_out_rows: {es: Filas que no cuentan, en: Rows left out}
term: {es: Término, en: Term}
value: {es: Valor, en: Value}
more_rows_link: {es: "Mostrar más filas (quedan {count})", en: "Show more rows ({count} remain)"}
legal_ground: {es: Fundamento, en: Legal basis}

line_title: {es: "{file}, línea {line}", en: "{file}, line {line}"}
as_loaded: {es: "La línea, tal como se cargó:", en: "The line, as it was loaded:"}
its_cells: {es: Sus celdas en el archivo, en: Its cells in the file}
as_read: {es: Lo que cxc leyó de ella, en: What cxc read from it}
file_hash: {es: "SHA-256 del archivo: {sha256}", en: "The file's SHA-256: {sha256}"}
no_copy:
  es: Aquí no hay una copia legible del archivo, como ocurre en un paquete sin originales o con un DataFrame.
  en: There is no readable copy of the file here, as with a bundle without originals, or a DataFrame.

rule: {es: Regla, en: Rule}
name: {es: Nombre, en: Name}
in_force: {es: Vigencia, en: In force}
lineage: {es: Linaje de sus columnas, en: Lineage of its columns}
lineage_note:
  es: Los términos de cada fórmula, a un paso. cxc lineage muestra también lo que solo filtra o agrupa filas.
  en: The terms of each formula, one step away. cxc lineage also shows what only filters or groups rows.
column: {es: Columna, en: Column}
computed_from: {es: Se calcula con, en: Computed from}
used_by: {es: Se usa en, en: Used by}
subject_prices: {es: Precios, en: Prices}
subject_obligations: {es: Obligaciones, en: Obligations}
subject_liquidation: {es: Liquidación de las horas críticas, en: Liquidation of critical hours}
subject_remuneration: {es: Remuneración, en: Remuneration}
subject_linked_rules: {es: Reglas conexas, en: Linked rules}
subject_selections: {es: Datos que aplican al mes, en: Inputs that apply to the month}

compare_with: {es: Comparar con, en: Compare with}
only_revision: {es: Este mes no tiene otra revisión ni escenario., en: This month has no other revision or scenario.}
no_difference: {es: No hay diferencias., en: There is no difference.}
what_changed: {es: Qué cambió, en: What changed}
what_moved: {es: Cifras que se movieron, en: Figures that moved}
not_used: {es: El cambio no afecta este mes., en: The change does not concern this month.}
settings: {es: Parámetros y opciones, en: Parameters and options}
rules_changed: {es: Cambios en el código de las reglas (en inglés), en: Changes to the rules' code}
only_in: {es: "Solo en {side}: {tables}.", en: "Only in {side}: {tables}."}
restatements: {es: Ajuste de cada agente, en: Each agent's restatement}
restatements_note: {es: "Netos en COP. Una diferencia positiva se le debe al agente.", en: "Net, in COP. A positive difference is owed to the agent."}
row_counts:
  es: "filas cambiadas: {changed}; añadidas: {added}; quitadas: {removed}"
  en: "rows changed: {changed}; added: {added}; removed: {removed}"
largest_moves: {es: "Los {count} mayores cambios.", en: "The {count} largest changes."}
where: {es: Dónde, en: Where}
difference: {es: Diferencia, en: Difference}

reconciled: {es: "Dentro de la tolerancia: {within} de {compared} cifras comparadas.", en: "Within tolerance: {within} of the {compared} figures compared."}
nothing_compared:
  es: "No se concilió nada: ninguna cifra calculada aquí tiene una de XM con que compararse."
  en: "Nothing was reconciled: no figure computed here has one of XM's to compare with."
reconciliation_note:
  es: Se compara con las últimas cifras de XM cargadas. La tolerancia es lo que puede ocultar su redondeo, y una cifra tomada de XM no cuenta como coincidencia.
  en: It compares with the latest of XM's figures loaded. The tolerance is what their rounding can hide, and a figure taken from XM is no match.
first_disagrees: {es: "La primera regla que discrepa: {figure}.", en: "The first rule that disagrees: {figure}."}
also_disagrees: {es: "También discrepa, sin causa anterior: {figure}.", en: "Also disagrees, where no figure before it does: {figure}."}
may_inherit: {es: "{figure} quizá solo hereda la diferencia de: {causes}.", en: "{figure} may only inherit the difference from: {causes}."}
figure: {es: Cifra, en: Figure}
compared: {es: Comparadas, en: Compared}
within_tolerance: {es: Dentro de la tolerancia, en: Within tolerance}
taken_from_xm: {es: Tomadas de XM, en: Taken from XM}
only_ours: {es: Solo nuestras, en: Only ours}
only_xm: {es: Solo de XM, en: Only XM's}
largest_differences: {es: Mayores diferencias, en: Largest differences}
ours: {es: Nuestra, en: Ours}
xms: {es: De XM, en: XM's}
tolerance: {es: Tolerancia, en: Tolerance}
within: {es: dentro, en: within}
beyond: {es: FUERA, en: BEYOND}
