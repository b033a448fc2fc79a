# Settings on the command line, such as ptn_name=mine, are handed on.
.PHONY: dg-generate-dataset
dg-generate-dataset:
	@$(MAKE) --no-print-directory -C dataset-generation $@
