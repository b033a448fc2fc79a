# Keeps the build current without starting a process when it already is. Needs LINTIM_ROOT.

LINTIM_BUILD := $(LINTIM_ROOT)/dist/targets.mk

# An installed package comes built and has no tsconfig.json.
ifneq ($(wildcard $(LINTIM_ROOT)/tsconfig.json),)
LINTIM_INSTALL := $(LINTIM_ROOT)/node_modules/.package-lock.json
LINTIM_SOURCES := $(filter-out %.test.ts,$(wildcard $(addprefix $(LINTIM_ROOT)/src/,*.ts */*.ts */*/*.ts */*/*/*.ts */*/*/*/*.ts */*/*/*.mts)))
LINTIM_KERNEL := $(LINTIM_ROOT)/dist/timetabling/anneal/kernel.wasm

$(LINTIM_INSTALL): $(LINTIM_ROOT)/package-lock.json
	@echo "Installing the dependencies of lintim-ts"
	@cd $(LINTIM_ROOT) && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error

$(LINTIM_KERNEL): $(LINTIM_INSTALL) $(wildcard $(LINTIM_ROOT)/src/timetabling/anneal/kernel/*)
	@echo "Building the annealing kernel"
	@cd $(LINTIM_ROOT) && npm run --silent build:kernel

$(LINTIM_BUILD): $(LINTIM_INSTALL) $(LINTIM_KERNEL) $(LINTIM_ROOT)/tsconfig.json $(LINTIM_SOURCES)
	@echo "Building lintim-ts"
	@cd $(LINTIM_ROOT) && npm run --silent build:scripts

# Spares make the search for implicit rules.
$(LINTIM_SOURCES): ;
endif
