PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install demo test test-slow test-browser test-cluster test-dbt test-wheel check-lock bench mutate lint docs lock

install: $(INSTALLED)

$(INSTALLED): pyproject.toml requirements.lock
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --requirements requirements.lock --editable .
	-$(BIN)/python -m compileall -qq -j 0 data_contracts orchestration python_assets
	$(BIN)/python -c "from python_assets.rules import load_rules; load_rules()"
	touch $@

demo: install
	$(BIN)/cxc demo

test: install
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m "not (slow or browser or cluster or dbt)"

test-slow: install
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m slow

# Needs chromium on PATH.
test-browser: install
	$(BIN)/pytest -m browser

# Needs redis-server and Postgres installed; it starts its own, on loopback.
test-cluster: install
	$(BIN)/pytest -m cluster

test-dbt: install
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m dbt

# make bench [PEER="python script.py"] [CASES="month sixty linked history plants crafted"] [WRITE=1]; see docs/performance.md.
bench: export CXC_PEER = $(PEER)
bench: install
	$(BIN)/python -m tests.benchmarks $(CASES) --peer "$$CXC_PEER" $(if $(WRITE),--write)

# Mutates the models and runs the tests against each mutant; see docs/guarantees.md. Not part of CI.
mutate: install
	$(BIN)/python -m tests.mutation $(MODELS)

test-wheel: install
	bash .ci/check-wheel

check-lock: install
	bash .ci/check-lock

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 dbt_project/models dbt_project/tests

# The picture needs Graphviz; tred drops the edges that a longer path implies.
docs: install
	$(BIN)/python -m python_assets.docs
	tred docs/images/asset-graph.dot | dot -Tsvg -o docs/images/asset-graph.svg

# Names and versions only, so that it works with any package index.
lock:
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --all-extras --no-header --no-annotate \
		pyproject.toml --output-file requirements.lock
