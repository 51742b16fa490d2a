/* A network while its file is being read. Nodes become records only at the end, since what comes
 * later can add to them: a partition, a cluster's name, the links that make them a tree. */
#pragma once

#include <smap.h>

typedef struct Draft Draft;
typedef struct Node Node;

/* For a loader that the user named: fails unless there is a file and @is_that_format. */
gboolean expect_format (SmapSource *source, gboolean is_that_format, const char *format,
                        GError **error);

/* @notation is 0 unless the format fixes it. */
Draft *draft_new (SmapSink *sink, const char *format, SmapNotation notation);
void draft_free (Draft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Draft, draft_free)

/* Where @id is missing the node is given one, with a warning. */
Node *draft_add_node (Draft *self, const char *id, guint line);

/* The first node with that id, or NULL. */
Node *draft_find_node (Draft *self, const char *id);
guint draft_n_nodes (Draft *self);
Node *draft_nth_node (Draft *self, guint index);

const char *node_id (const Node *self);

/* NULL if it has no such field. */
const char *node_get (const Node *self, const char *field);

/* Spellings of the common fields (`Label`, `colour`) become the common name. A field that the node
 * already has is kept beside it as "FIELD_2". NULL and blank text change nothing. */
void node_set (Node *self, const char *field, const char *text);
void node_set_number (Node *self, const char *field, double value);

/* Sets `y` from a format in which it grows upwards. */
void node_set_upward_y (Node *self, const char *text);

/* Sets `colour` from three levels between 0 and 255, if they are that. */
void node_set_colour (Node *self, const char *red, const char *green, const char *blue);

/* As node_set(), but only if the node does not have that field. */
void node_suggest (Node *self, const char *field, const char *text);

/* The same for a default, which the file states once for all nodes. Once defaults would take too
 * much memory, it tells the user and returns FALSE. */
gboolean node_take_default (Node *self, const char *field, const char *text);

/* Takes the fields of a link one by one. It keeps the best that could be a weight in @weight, and
 * tells the user at the end of the others, since links have nothing else. */
typedef struct {
  const char *text;
  guint rank;
} LinkWeight;
void draft_offer_link_field (Draft *self, LinkWeight *weight, const char *field, const char *text);

/* A link with no @weight weighs 1. One that lacks an end is reported. */
void draft_add_link (Draft *self, const char *source, const char *target, const char *weight,
                     gboolean directed, guint line);

/* Gives the nodes and links to the sink. */
void draft_finish (Draft *self);

/* What a link's weight is, for a loader that needs no draft. Damage is reported. */
double read_link_weight (SmapSink *sink, const char *text, guint line);

/* How likely a field of this name is to be a link's weight: 0 if not at all. */
guint rank_as_link_weight (const char *field);
