VENV ?= .venv
UV ?= uv

API_IMAGE := proto/image.binpb
PY := $(VENV)/bin/python
INSTALL := $(PY) -m pip install --quiet --disable-pip-version-check --no-deps \
	--use-pep517 --no-build-isolation
# durable-rules calls PyEval_CallObject, which Python 3.13 removed.
DURABLE_FLAGS := -DPyEval_CallObject=PyObject_CallObject
COMPILE := $(UV) pip compile --quiet --universal --python-version 3.11 --generate-hashes \
	--custom-compile-command "make lock" $(LOCK_FLAGS)
COMPILE_PROJECT := $(COMPILE) pyproject.toml --no-emit-package durable-rules

# Stamps: each is touched when its part of the environment is installed.
BUILD := $(VENV)/.build-installed
DURABLE := $(VENV)/.durable-tried
RUNTIME := $(VENV)/.runtime-installed
DEV := $(VENV)/.dev-installed
BENCH := $(VENV)/.bench-installed

.PHONY: help demo serve test lint stubs check-stubs check-api api-image \
	bench bench-scale bench-service lock clean
# Two pips must not write to one environment at once.
.NOTPARALLEL:

help: ## List the targets and settings
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-14s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "  VENV=DIR            Where the environment is (default: .venv)"
	@echo "  PYTHON=PATH         The Python, 3.11 to 3.15, that a new environment is made from"
	@echo "  PRICES=FILE         A price list for make serve, such as examples/invented-prices.csv"

demo: $(RUNTIME) ## Start a server, send it a mass and its moves, print the axes that fit
	$(PY) examples/demo.py

serve: $(RUNTIME) ## Serve the page, HTTP and gRPC on loopback, and print the addresses
	$(PY) -m axisfit serve --http-port 8080 $(if $(PRICES),--prices "$(PRICES)")

test: $(DEV) ## Run the tests
	$(PY) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: $(DEV) ## Check style, types, imports and protos
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) -m mypy
	$(VENV)/bin/lint-imports --no-cache --no-logo
	$(VENV)/bin/buf lint

stubs: $(DEV) ## Regenerate server/axisfit/v1 from the protos
	$(PY) scripts/stubs.py

check-stubs: $(DEV) ## Fail if a stub is stale, missing or extra
	$(PY) scripts/stubs.py --check

check-api: $(DEV) ## Fail if the protos would break a client of the committed image
	$(VENV)/bin/buf breaking --against $(API_IMAGE)

api-image: $(DEV) ## Commit to the protos as they are: renew that image
	$(VENV)/bin/buf build --exclude-source-info --output $(API_IMAGE)

bench: $(BENCH) ## Race the solvers, an empty call and a bare import (Linux; slow)
	$(PY) -m benchmarks.peers
	$(PY) -m benchmarks.clicks
	$(PY) -m benchmarks.configure
	$(PY) -m benchmarks.long_cycles
	$(PY) -m benchmarks.ranges
	$(PY) -m benchmarks.start_up

bench-scale: $(BENCH) ## Industrial models from MODELS=DIR, a tenfold catalogue, long quotations
	$(PY) -m benchmarks.scale $(MODELS)
	$(PY) -m benchmarks.quoting

bench-service: $(DEV) ## The long runs against real servers (Linux, nginx; 30 to 60 minutes)
	$(PY) -m benchmarks.replicas
	$(PY) -m benchmarks.malformed
	$(PY) -m benchmarks.oversized
	$(PY) -m benchmarks.workers
	$(PY) -m benchmarks.memory
	$(PY) -m benchmarks.soak

# The dev lock constrains the others, so that all of them fit into one environment.
lock: ## Update requirements/ from pyproject.toml (needs uv; LOCK_FLAGS=--upgrade moves the pins)
	$(COMPILE_PROJECT) --extra dev --group build -o requirements/dev.txt
	$(COMPILE_PROJECT) -c requirements/dev.txt -o requirements/runtime.txt
	$(COMPILE_PROJECT) --extra bench -c requirements/dev.txt -o requirements/bench.txt
	$(COMPILE) --group build -c requirements/dev.txt -o requirements/build.txt
	$(COMPILE) --group durable -o requirements/durable.txt

clean: ## Remove caches and built packages, but not the environment
	rm -rf dist .hypothesis .mypy_cache .pytest_cache .ruff_cache
	find $(wildcard benchmarks examples scripts server tests) -name __pycache__ -prune -exec rm -rf {} +

$(VENV)/bin/pip:
	@python=$$(PYTHON="$(PYTHON)" sh scripts/find-python.sh) && \
		echo "Creating $(VENV) with $$python" && "$$python" -m venv $(VENV)

$(BUILD): requirements/build.txt | $(VENV)/bin/pip
	$(INSTALL) --require-hashes -r requirements/build.txt
	@touch $@

# Without the cache, which may hold a wheel that was built without the flag.
$(DURABLE): requirements/durable.txt $(BUILD)
	@echo "Building durable-rules"
	@CPPFLAGS="$(CPPFLAGS) $(DURABLE_FLAGS)" $(INSTALL) --no-cache-dir --require-hashes -r $< \
		>$(VENV)/durable-rules.log 2>&1 || printf '%s\n' \
		"It did not build, so plain chaining stands in, with the same answers." \
		"It needs a C compiler and Python's headers; see $(VENV)/durable-rules.log." \
		"To try again, delete $@."
	@touch $@

$(RUNTIME): requirements/runtime.txt pyproject.toml $(DURABLE)
	$(INSTALL) --require-hashes -r requirements/runtime.txt
	$(INSTALL) --editable .
	@touch $@

$(DEV): requirements/dev.txt $(RUNTIME)
	$(INSTALL) --require-hashes -r requirements/dev.txt
	@touch $@

$(BENCH): requirements/bench.txt $(RUNTIME)
	$(INSTALL) --require-hashes -r requirements/bench.txt
	@touch $@
