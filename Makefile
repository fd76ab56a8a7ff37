# Each target first installs what it needs, and says so.
export PATH := $(or $(CARGO_HOME),$(HOME)/.cargo)/bin:$(PATH)

CHANNEL = --points examples/channel/points.csv --disks examples/channel/disks.csv --radius 200
NODE_BIN = target/node/node_modules/.bin
SCRIPT = cli/src/explain/page.js
TARGET ?= solver
FUZZ_ARGS ?= -max_total_time=600

.PHONY: demo install wheel test test-python test-page lint checker prove test-deep fuzz mutants planted bench score reach

demo:
	@scripts/setup build
	cargo run --release --bin diskcover -- solve $(CHANNEL)

install:
	@scripts/setup build
	cargo install --locked --path cli

wheel:
	@scripts/setup wheel
	rm -rf target/wheels
	target/venv/bin/maturin sdist -m python/Cargo.toml
	target/venv/bin/maturin build -m python/Cargo.toml --release --locked --strip

test:
	@scripts/setup test
	cargo test --locked

test-python: wheel
	@scripts/setup pytest
	target/venv/bin/pip install -q --force-reinstall target/wheels/*.whl
	target/venv/bin/pytest -q python/tests tests/released
	target/venv/bin/python -m mypy.stubtest diskcover._native

test-page:
	@scripts/setup browser
	cargo build --locked --bin diskcover
	target/venv/bin/pytest -q tests/page

lint:
	@scripts/setup lint fuzz
	cargo fmt --all --check
	cargo fmt --manifest-path fuzz/Cargo.toml --check
	cargo clippy --workspace --all-targets -- -D warnings
	cargo clippy --manifest-path fuzz/Cargo.toml --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --no-deps --workspace
	python3 scripts/notices.py | diff - python/licenses/CRATES
	target/venv/bin/ruff check .
	target/venv/bin/ruff format --check .
	target/venv/bin/mypy --strict examples/solvers scripts python/diskcover benches/from_numpy.py
	NODE_PATH=target/node/node_modules $(NODE_BIN)/eslint -c scripts/eslint.config.cjs $(SCRIPT)
	$(NODE_BIN)/tsc --allowJs --checkJs --noEmit --strict --target es2020 $(SCRIPT)

checker:
	@scripts/setup checker
	scripts/build-checker

prove: checker
	@scripts/setup build
	cargo build --locked --bin diskcover --bin against-proof
	scripts/prove target/debug/diskcover target/debug/against-proof

test-deep:
	@scripts/setup highs
	cargo test --release -p diskcover-tests -p diskcover-verify --features highs --target-dir target/highs --tests -- --ignored

fuzz:
	@scripts/setup fuzz
	mkdir -p fuzz/corpus/$(TARGET)
	cargo fuzz run -s none $(TARGET) fuzz/corpus/$(TARGET) fuzz/seeds/$(TARGET) -- -max_len=600 -len_control=0 $(FUZZ_ARGS)

mutants:
	@scripts/setup mutants
	cargo mutants -p diskcover -p diskcover-verify $(MUTANTS_ARGS)

planted:
	@scripts/setup test
	python3 scripts/plant_faults.py

bench: wheel checker
	@scripts/setup highs bench
	target/venv/bin/pip install -q --force-reinstall target/wheels/*.whl
	cargo build --release -p diskcover-cli -p diskcover-bench --features highs --target-dir target/highs
	target/highs/release/diskcover-bench $(SECTIONS)

reach:
	@scripts/setup build
	cargo run --release --bin diskcover-reach

score:
	@scripts/setup test
	cargo run --release --bin diskcover-score -- $(SOLVERS)
