#include "renderings.h"

#include "editing/session-edit.h"
#include "widgets/stock.h"

G_DECLARE_FINAL_TYPE (Renderings, renderings, WORKBENCH, RENDERINGS, GtkBox)

struct _Renderings {
  GtkBox parent;
  Session *session;
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE (Renderings, renderings, GTK_TYPE_BOX)

static gboolean
draws_positions (const Manifest *manifest)
{
  return manifest->stage == SMAP_STAGE_LAYOUT && manifest->needs & SMAP_POSITIONS;
}

const Step *
find_map_step (Session *session, SmapParts *parts)
{
  const Workflow *workflow = session_workflow (session);
  for (guint i = workflow ? workflow->steps->len : 0; i-- > 0;) {
    const Step *step = workflow->steps->pdata[i];
    const Manifest *manifest =
        workflow_step_manifest (workflow, session_registry (session), step->id, parts);
    if (manifest && draws_positions (manifest))
      return step;
  }
  return NULL;
}

char *
name_for_button (const char *name)
{
  char *text = g_strdup (name);
  *text = g_ascii_toupper (*text);
  return text;
}

static void
update (Renderings *self)
{
  SmapParts parts = 0;
  const Step *step = find_map_step (self->session, &parts);
  const Manifest *used = step ? session_step_manifest (self->session, step->id) : NULL;
  g_autoptr (GList) buttons = gtk_container_get_children (GTK_CONTAINER (self));
  guint n_offered = 0;
  self->is_updating = TRUE;
  for (GList *each = buttons; each; each = each->next) {
    const Manifest *manifest = g_object_get_data (each->data, "manifest");
    gboolean offered = step && (manifest == used || manifest_can_run_on (manifest, parts));
    gtk_widget_set_visible (each->data, offered);
    gtk_toggle_button_set_active (each->data, manifest == used);
    n_offered += offered;
  }
  self->is_updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self), n_offered > 1);
}

static void
choose (Renderings *self, GObject *button)
{
  SmapParts parts;
  const Step *step = self->is_updating ? NULL : find_map_step (self->session, &parts);
  if (!step)
    return;
  const Manifest *manifest = g_object_get_data (button, "manifest");
  g_autofree char *id = g_strdup (step->id); /* the edit frees the step */
  if (manifest != session_step_manifest (self->session, id))
    session_set_plugin (self->session, id, manifest, NULL);
  update (self);
}

static void
renderings_class_init (RenderingsClass *class)
{
}

static void
renderings_init (Renderings *self)
{
  widget_set_class (GTK_WIDGET (self), GTK_STYLE_CLASS_LINKED, TRUE);
  widget_set_spoken_name (GTK_WIDGET (self), "Renderings");
}

GtkWidget *
renderings_new (Session *session)
{
  Renderings *self = g_object_new (renderings_get_type (), "no-show-all", TRUE, NULL);
  self->session = session;
  GPtrArray *all = registry_manifests (session_registry (session));
  for (guint i = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (!draws_positions (manifest))
      continue;
    g_autofree char *label = name_for_button (manifest->name);
    GtkWidget *button = widget_append (GTK_WIDGET (self), gtk_toggle_button_new_with_label (label));
    gtk_widget_set_tooltip_text (button, manifest->summary);
    g_object_set_data (G_OBJECT (button), "manifest", all->pdata[i]);
    g_signal_connect_swapped (button, "toggled", G_CALLBACK (choose), self);
  }
  g_signal_connect_object (session, "workflow-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
