/* libsmap: all that a plugin may include.
 *
 * Three rules hold throughout.
 *  - A function never takes over an argument: it copies it or adds a reference. So hold what you
 *    make in a g_autoptr.
 *  - A result that is const, or that comes from a plain accessor, is borrowed from its owner.
 *  - Data is filled by the step that makes it and never changes once that step has returned it,
 *    so any thread may read it.
 */
#pragma once

#include <cairo.h>
#include <gio/gio.h>
#include <libpeas/peas.h>
#include <math.h>
#include <string.h>

G_BEGIN_DECLS
#pragma GCC visibility push(default)

#include "base/error.h"
#include "base/geometry.h"
#include "base/number.h"
#include "base/random.h"

#include "data/dataset.h"
#include "data/expression.h"

#include "input/sink.h"
#include "input/source.h"

#include "scene/painter.h"
#include "scene/text.h"

#include "plugin/definition.h"

#ifdef SMAP_HOST
#include "host.h"
#endif

#pragma GCC visibility pop
G_END_DECLS
