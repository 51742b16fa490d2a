/* libsmap: all that a plugin may include.
 *
 * Three rules hold throughout.
 *  - A function never takes over an argument: it copies it or adds a reference. So hold what you
 *    make in a g_autoptr. The one exception is smap_job_remember().
 *  - A result that is const, or that comes from a plain accessor, is borrowed from its owner. Where
 *    the name has `dup` or `to`, the result is new.
 *  - Data is filled by the step that makes it and never changes once that step has returned it,
 *    so any thread may read it.
 *
 * Names that end in an underscore, and SMAP_DECLARE_SHARED, serve these headers and not plugins.
 *
 * Notes, roles of marks, kinds of models and formats of parameters are named by text. A name with
 * no colon is Smap's, and is stable only if these headers list it. Write your own as "PLUGIN:NAME".
 */
#pragma once

#include <cairo.h>
#include <gio/gio.h>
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
