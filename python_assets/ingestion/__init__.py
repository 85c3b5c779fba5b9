"""From a user's files to stored inputs. `load` runs the stages in order:

discovery     which files there are
readers       a file as raw columns, with each row's line
interpreting  which table or publisher's layout (`formats`) it is, and its typed rows, set aside in the `spool`
completing    codes for names, and the columns that a source lacks
corrections   exports taken off API XM's demand, and its unfinished days left out
checking      repeated keys, the Great Expectations suites, and the rules that span rows
combining     what stays of the stored rows; `periods` for XM's parts of a table, `halves` for its parts of a row
store         the pieces, and the record of the load
"""
