# `make` builds the plugin and its manifest, `make check` tests it, and `make install` puts both
# where Smap always looks.
sdk = $(shell PKG_CONFIG_PATH="$$PKG_CONFIG_PATH":@PKG_CONFIG_PATH@ pkg-config smap $(1))
CFLAGS ?= -O2 -g -Wall

ifeq ($(call sdk,--modversion),)
$(error the SDK of Smap was not found; install libsmap-dev)
endif

@NAME@.plugin: lib@NAME@.so
	$(call sdk,--variable=manifest_writer) $< @NAME@ $@

# Fused multiply-adds would round differently from one processor to the next.
lib@NAME@.so: $(wildcard *.c *.h)
	$(CC) $(CFLAGS) -ffp-contract=off -fPIC -shared -o $@ $(filter %.c,$^) $(call sdk,--cflags --libs)

check: @NAME@.plugin
	./test

install: @NAME@.plugin
	install -D -m 644 -t "$${XDG_DATA_HOME:-$$HOME/.local/share}/smap/plugins" lib@NAME@.so $<

.PHONY: check install
