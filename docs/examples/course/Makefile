# One film for each lesson, remade when the lesson or any file that it loads changes.
FILMS := $(patsubst %.scm,out/%.mp4,$(wildcard *.scm))
OPTIONS ?= --size 1280x720

all: $(FILMS)

out/%.mp4: %.scm
	@mkdir -p out
	grasp-render $< $(OPTIONS) -o $@ --depfile out/$*.d

# A film that ends in an error is written all the same, and must not pass for up to date.
.DELETE_ON_ERROR:
-include $(FILMS:.mp4=.d)
