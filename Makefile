# PyQGIS belongs to the system's Python, so the environment is made from that one.
SYSTEM_PYTHON ?= /usr/bin/python3
PYTHON ?= python3
PROFILE ?= default

VENV = build/venv-$(shell $(SYSTEM_PYTHON) -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null)
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test lint zip install translations reference bench qgis venv clean

demo: qgis zip
	$(SYSTEM_PYTHON) -m tools.demo

test: venv
	$(VENV)/bin/python -m pytest

# mypy reads the plugin under its package name, whatever this folder is called.
lint: venv
	$(VENV)/bin/python -m ruff check .
	$(VENV)/bin/python -m ruff format --check .
	mkdir -p $(VENV)/source && ln -sfn "$(CURDIR)" $(VENV)/source/site_geodesy
	cd $(VENV)/source && ../bin/python -m mypy --config-file "$(CURDIR)/pyproject.toml" -p site_geodesy
	$(VENV)/bin/python -m bandit -q -r __init__.py plugin processing_algs layers reports formats results geodesy i18n

zip:
	$(PYTHON) -m tools.package zip

install:
	$(PYTHON) -m tools.package install --profile "$(PROFILE)"

translations:
	@command -v lrelease >/dev/null || sh tools/setup.sh apt $(SYSTEM_PYTHON) qttools5-dev-tools
	$(PYTHON) -m tools.translations
	QT_SELECT=5 lrelease -silent i18n/*.ts

reference: qgis
	$(SYSTEM_PYTHON) -m tools.reference

bench: venv
	$(VENV)/bin/python -m pip install -q --no-deps pykrige
	$(VENV)/bin/python -m tools.bench

qgis:
	@sh tools/setup.sh qgis $(SYSTEM_PYTHON)

venv: qgis
	@sh tools/setup.sh venv $(SYSTEM_PYTHON) $(VENV)

clean:
	rm -rf build dist
