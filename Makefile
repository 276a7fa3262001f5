# Everything is installed into .venv, from the hashed pins in requirements/.
PYTHON ?= $(shell command -v python3.11 || command -v python3)
BIN := .venv/bin
PACKAGES := models sources warehouse pipelines

.PHONY: example test lint benchmark install generated pins

example: install
	$(BIN)/relbase run examples/portfolio

test: install
	$(BIN)/pytest --quiet --numprocesses auto --maxprocesses 4 --dist loadfile

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: install
	$(BIN)/python -m benchmarks

# After a change in the vocabulary, or in what the YAML files may hold.
generated: install
	$(BIN)/python -m pipelines.reference_docs > docs/kinds.md
	$(BIN)/python -m pipelines.starter.schemas schemas

install: .venv/installed
	@$(BIN)/python -m compileall -q $(PACKAGES)

.venv/installed: requirements/uv.txt requirements/dev.txt pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --require-hashes --requirement requirements/uv.txt
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --require-hashes --requirement requirements/dev.txt
	$(BIN)/uv pip install --quiet --python $(BIN)/python --no-deps --no-build-isolation --editable .
	touch $@

# After a change of dependencies in pyproject.toml.
COMPILE := $(BIN)/uv pip compile --quiet --generate-hashes --universal --python-version 3.11 --no-header --no-annotate
pins:
	echo uv | $(COMPILE) - --output-file requirements/uv.txt
	$(COMPILE) pyproject.toml --all-extras --output-file requirements/dev.txt
