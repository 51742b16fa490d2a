#include "vacancy.h"

#include "dressing.h"

static char *
explain (Session *session)
{
  const char *step = session_running_step (session, NULL);
  if (session_is_running (session))
    return step ? g_strdup_printf ("Running the step %s…", step) : g_strdup ("Running…");
  const GError *failure = session_failure (session, &step);
  if (!failure)
    return g_strdup (
        "This workflow draws no figure. Add a layout step, or export the result folder.");
  if (failure->code == SMAP_ERROR_CANCELLED)
    return g_strdup ("The run has not finished. Press Run Again.");
  return step ? g_strdup_printf ("There is no figure, as the step %s failed.", step)
              : g_strdup ("There is no figure. The reason is under the steps.");
}

static void
follow (Session *session, GtkWidget *label)
{
  g_autofree char *reason = session_figure (session) ? NULL : explain (session);
  label_say (label, reason);
}

GtkWidget *
vacancy_cover (GtkWidget *area, Session *session)
{
  GtkWidget *cover = g_object_new (GTK_TYPE_OVERLAY, "child", area, NULL);
  GtkWidget *label = styled (wrapped_label_new (NULL), "heading dim-label");
  g_object_set (label, "xalign", 0.5, "yalign", 0.5, "justify", GTK_JUSTIFY_CENTER, "margin", 48,
                NULL);
  gtk_overlay_add_overlay (GTK_OVERLAY (cover), label);
  gtk_overlay_set_overlay_pass_through (GTK_OVERLAY (cover), label, TRUE);
  g_signal_connect_object (session, "progress", G_CALLBACK (follow), label, 0);
  g_signal_connect_object (session, "figure-changed", G_CALLBACK (follow), label, 0);
  follow (session, label);
  return cover;
}
