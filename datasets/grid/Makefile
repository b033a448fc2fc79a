include ../Base-Makefile
