# For those who know LinTim: `make` builds, and `make clean` deletes the build, as `make clean-src` does in a dataset.
.PHONY: all clean

all:
	@$(MAKE) --no-print-directory -C .. build

# An installed package has no tsconfig.json, and could not make its build again.
clean:
	$(if $(wildcard ../tsconfig.json),rm -rf ../dist)
