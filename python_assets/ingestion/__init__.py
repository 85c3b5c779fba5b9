"""From a user's files to stored inputs. `load` runs the stages in order:

discovery   which files there are
reading     a file as raw columns, with each row's line (`csv_reader`, `parquet_reader`)
layout      which table it is, and which of its columns is which
parsing     raw columns as typed rows, set aside by month in the `spool`
repeats     rows with one key, merged or refused
validation  the Great Expectations suites; `consistency` has the rules that span rows
combining   what stays of the stored rows
store       the pieces, and the record of the load
"""
