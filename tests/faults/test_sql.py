"""`cxc sql` alters nothing, and reads nothing but the workspace's tables."""

from contextlib import closing

import duckdb
import pytest

from python_assets.audit.explain.database import RevisionDatabase
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import latest_revision
from tests.faults.scene import MONTH, contents

REFUSED = [
    "copy demand to '{piece}' (format parquet, use_tmp_file false)",
    "copy (from demand) to '{root}/new.csv'",
    "attach '{root}/new.duckdb'",
    "export database '{root}/exported'",
    "import database '{root}'",
    "install '{outside}'",
    "load '{outside}'",
    "set enable_external_access = true",
    "reset lock_configuration",
    "pragma enable_profiling",
    "pragma profiling_output = '{piece}'",
    "pragma import_database('{root}')",
    "call checkpoint()",
    "create table copied as from demand",
    "create persistent secret (type http)",
    "delete from demand",
    "select * from demand; copy demand to '{piece}' (use_tmp_file false)",
    "explain analyze copy demand to '{piece}' (use_tmp_file false)",
    "with written as (copy demand to '{piece}' (use_tmp_file false)) from written",
    "from query($$with written as (copy demand to '{piece}' (use_tmp_file false)) from written$$)",
    "select (with written as (copy demand to '{piece}' (use_tmp_file false)) select 1)",
    "summarize with written as (copy demand to '{piece}' (use_tmp_file false)) from written",
    "from query($$copy demand to '{piece}' (use_tmp_file false)$$)",
    "from query($$select 1; copy demand to '{piece}'$$)",
    "from json_execute_serialized_sql(json_serialize_sql($$copy demand to '{piece}'$$))",
    "from demand, enable_logging(storage = 'file', storage_path = '{root}/logs')",
    "from demand, enable_logging(storage = 'file', storage_path = '{piece}')",
    "from demand, enable_profiling(format = 'json', save_location = '{piece}')",
    "from demand, query($$from enable_profiling(format = 'json', save_location = '{piece}')$$)",
    "from read_text('{outside}')",
    "from '{outside}'",
    "from query_table('{outside}')",
    "from glob('{root}/../*')",
    "from demand, read_text('{piece}/../../../../outside.csv')",
]


def test_no_statement_writes_a_file_or_reads_one_outside(cxc, workspace, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (outside := tmp_path / "outside.csv").write_text("private\n1\n")
    piece = workspace.objects.path(latest_load(workspace).pieces["demand"][MONTH].sha256)
    before, accepted = contents(tmp_path), []
    for statement in REFUSED:
        done = cxc("sql", statement.format(root=workspace.root, piece=piece, outside=outside))
        assert contents(tmp_path) == before, statement
        if (done.status, done.out) != (2, ""):
            accepted.append(statement)
    assert accepted == []


def test_queries_that_only_read_are_answered(cxc, workspace):
    for query, count in {
        "from demand, range(2)": 31 * 24 * 2,
        "select date from demand union select date from demand where hour = 1": 31,
        "with recursive n(i) as (select 1 union all select i + 1 from n where i < 3) from n, demand limit 9": 9,
        "pivot demand on hour in (1, 2) using sum(kwh) group by date; -- copy": 31,
        "describe select date, hour from demand": 2,
    }.items():
        assert len(cxc("sql", query, "--json").json) == count


def test_the_sql_stored_with_a_revision_cannot_overwrite_its_files(workspace, rules):
    """`cxc explain` runs it, and it may have come in a bundle."""
    revision = latest_revision(workspace, MONTH)
    piece, before = workspace.objects.path(revision.inputs["demand"].sha256), contents(workspace.root)
    with closing(RevisionDatabase(workspace, revision, rules)) as database, pytest.raises(duckdb.PermissionException):
        database.fetch(f"with written as (copy (select 1) to '{piece}' (use_tmp_file false)) from written")
    assert contents(workspace.root) == before
