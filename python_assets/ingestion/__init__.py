"""From a user's files to stored inputs. Start at `load`, which takes the files through six steps:

step1_find       lists the files that the given paths stand for
step2_read       turns a file of any format into raw cells, with each row's line
step3_recognise  decides which table the file holds, and which of its columns is which
step4_type       turns the cells into dates, codes and numbers, in the table's units
step5_check      completes the rows, and runs the Great Expectations suites and the rules that span rows
step6_store      combines the rows with those already stored, and records the load

`load_one_file` runs steps 2 to 4 on one file. `read_without_storing` reads and checks a file for a study.
`data_docs` and `template` write files for users.
"""
