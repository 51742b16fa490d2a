/* The XML and JSON readers: what they give, what they refuse, and how they go on after damage. */
#include <glib/gstdio.h>
#include <string.h>

#include "common/json/reader.h"
#include "common/xml/reader.h"

typedef struct {
  GString *values; /* of each record's "v", parted by spaces */
  GString *warnings;
  GError *error;
} Reading;

static void
reading_clear (Reading *self)
{
  g_string_free (self->values, TRUE);
  g_string_free (self->warnings, TRUE);
  g_clear_error (&self->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reading, reading_clear)

static void
on_warning (SmapJob *job, const char *message, GString *warnings)
{
  g_string_append_printf (warnings, "%s\n", message);
}

static Reading
read_text (const char *text)
{
  static const char *const names[] = { "r", NULL }, *const paths[] = { "a/r", NULL };
  Reading self = { g_string_new (NULL), g_string_new (NULL) };
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_data (text, strlen (text), NULL);
  g_autoptr (SmapSource) source = smap_source_new ("f", NULL, stream, NULL);
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0 });
  g_autoptr (SmapJob) job = smap_job_new (1, 1, NULL, view, NULL);
  g_signal_connect (job, "warning", G_CALLBACK (on_warning), self.warnings);
  g_autoptr (XmlReader) xml = *text == '<' ? xml_reader_new (source, names, XML_FLAT, job) : NULL;
  g_autoptr (JsonReader) json = xml ? NULL : json_reader_open (source, paths, job);
  Element *record = NULL;
  while ((xml ? xml_reader_next (xml, &record, &self.error)
              : json_reader_next (json, &record, &self.error)) &&
         record)
    g_string_append_printf (self.values, "%s%s", self.values->len ? " " : "",
                            element_get (record, "@v") ?: element_get (record, "v") ?: "-");
  return self;
}

/* @warning is how the only warning begins, or NULL if there is to be none. */
static void
check (const char *text, const char *values, const char *warning)
{
  g_auto (Reading) reading = read_text (text);
  g_assert_no_error (reading.error);
  g_assert_cmpstr (reading.values->str, ==, values);
  g_autofree char *start = g_strndup (reading.warnings->str, warning ? strlen (warning) : 200);
  g_assert_cmpstr (start, ==, warning ?: "");
  if (warning)
    g_assert_cmpstr (strchr (reading.warnings->str, '\n'), ==, "\n");
}

static void
check_refusal (const char *text, const char *reason)
{
  g_auto (Reading) reading = read_text (text);
  g_assert_error (reading.error, SMAP_ERROR, SMAP_ERROR_INPUT);
  g_assert_nonnull (strstr (reading.error->message, reason));
}

static char *
repeat (const char *head, const char *piece, guint count, const char *tail)
{
  GString *text = g_string_new (head);
  for (guint i = 0; i < count; i++)
    g_string_append (text, piece);
  return g_string_free (g_string_append (text, tail), FALSE);
}

static void
test_xml_text (void)
{
  check ("<x:a xmlns:x='u'><x:r><v>a<i>b</i><![CDATA[<c>]]></v></x:r><b><r v='2'/></b></x:a>",
         "ab<c> 2", NULL);
  check ("<a><r v='&uuml;&amp;&#38;&lt;'/><r><v>&eacute;&alpha;&amp;</v></r></a>", "ü&&< éα&",
         NULL);
  check ("<!DOCTYPE a [<!ENTITY b 'x&auml;'><!ENTITY c '&b;&b;'>]><a><r "
         "v='&c;'/><r><v>&b;</v></r></a>",
         "xäxä xä", NULL);
  check ("<?xml version='1.0'?><a><r v='1'/></a>\n<?xml version='1.0'?><a><r v='2'/></a>", "1 2",
         NULL);
}

static void
test_xml_loads_nothing (void)
{
  g_autofree char *path = NULL;
  g_close (g_file_open_tmp (NULL, &path, NULL), NULL);
  g_assert_true (g_file_set_contents (path, "<!ENTITY e 'loaded'>", -1, NULL));
  const char *const types[][2] = {
    { "SYSTEM '", "'" },
    { "[<!ENTITY e SYSTEM '", "'>]" },
    { "[<!ENTITY % p SYSTEM '", "'> %p;]" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (types); i++) {
    g_autofree char *text = g_strconcat ("<!DOCTYPE a ", types[i][0], path, types[i][1],
                                         "><a><r><v>&e;</v></r></a>", NULL);
    g_auto (Reading) reading = read_text (text);
    g_assert_cmpstr (reading.values->str, ==, "&e;");
    g_assert_nonnull (strstr (reading.warnings->str, "does not say what &e; stands for"));
  }
  g_unlink (path);
}

static void
test_xml_damage (void)
{
  const char *const damaged[] = {
    "<r><v></r>",   "<r><v>",           "<r>a & b</r>", "<r><v",
    "<r v='a></r>", "<r><![CDATA[</r>", "<r><!-- </r>",
  };
  for (guint i = 0; i < G_N_ELEMENTS (damaged); i++) {
    g_autofree char *text =
        g_strdup_printf ("<a><b><r v='1'/>\n%s<r v='3'/><r v='4'/></b></a>", damaged[i]);
    check (text, "1 3 4", "f:2: damaged XML");
  }
  check ("<a><r v='1'/>\n<r><v>2", "1", "f:2: damaged XML (the file ends too soon)");
}

static void
test_json_wrappings (void)
{
  check ("{\"v\":1}", "1", NULL);
  check ("[{\"v\":1.50},{\"v\":\"\\u00e9\\ud83d\\ude00\"},{\"v\":null}]", "1.50 é😀 -", NULL);
  check ("{\"v\":1}\n\n{\"v\":[true]}\n", "1 true", NULL);
  check ("{\"v\":0,\"a\":{\"b\":[{}],\"r\":[{\"v\":1},{\"v\":2}],\"c\":{}},\"r\":[{}]}", "1 2",
         NULL);
  check ("{\"a\":{\"r\":[]}}", "", NULL);
}

static void
test_json_damage (void)
{
  check ("{\"v\":1}\n{\"v\":[2,\n{\"v\":3}\n{\"v\":4}\n", "1 3 4", "f:2: damaged JSON");
  check ("{\"v\":1}\nwords\n{\"v\":3}\n", "1 3", "f:2: damaged JSON");
  check ("[\n {\"v\":1},\n {\"v\":\"2},\n {\"v\":3}\n]", "1 3", "f:3: damaged JSON");
  check ("{\"a\":{\"r\":[{\"v\":1},{\"v\":?,\"w\":{\"v\":\"}\"}},{\"v\":3}]}}", "1 3",
         "f:1: damaged JSON");
  check ("[{\"v\":1},\n{\"v\":", "1", "f:2: damaged JSON (the file ends too soon)");
  check ("[{\"v\":1},\n7]", "1", "f:2: a lone value");
}

/* Wherever the damage falls against the reader's buffers, only that record is lost. */
static void
test_damage_far_into_a_file (void)
{
  for (guint before = 1; before < 4000; before += 331) {
    g_autofree char *xml = repeat ("<a>", "<r v='1'/>\n", before, "<r><v></r>\n<r v='2'/></a>");
    g_autofree char *json = repeat ("", "{\"v\": 1}\n", before, "{\"v\n{\"v\": 2}");
    g_autofree char *values = repeat ("", "1 ", before, "2");
    g_autofree char *warning = g_strdup_printf ("f:%u: ", before + 1);
    check (xml, values, warning);
    check (json, values, warning);
  }
}

static void
test_limits (void)
{
  g_autofree char *deep_xml = repeat ("<r>", "<a>", 1000, ""),
                  *deep_json = repeat ("", "[", 1000, "");
  check_refusal (deep_xml, "nested");
  check_refusal (deep_json, "nested");

  g_autoptr (GString) doubling = g_string_new ("<!DOCTYPE a [<!ENTITY e0 'x'>");
  for (guint i = 1; i < 60; i++)
    g_string_append_printf (doubling, "<!ENTITY e%u '&e%u;&e%u;'>", i, i - 1, i - 1);
  check_refusal (g_string_append (doubling, "]><a><r>&e59;</r></a>")->str, "entities");

  g_autofree char *large = repeat ("<!DOCTYPE a [<!ENTITY e '", "x", 50000, "'>]><a><r>");
  g_autofree char *repeated = repeat (large, "&e;", 50000, "</r></a>");
  check_refusal (repeated, "swell");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/xml/text", test_xml_text);
  g_test_add_func ("/xml/loads-nothing", test_xml_loads_nothing);
  g_test_add_func ("/xml/damage", test_xml_damage);
  g_test_add_func ("/json/wrappings", test_json_wrappings);
  g_test_add_func ("/json/damage", test_json_damage);
  g_test_add_func ("/both/damage-far-into-a-file", test_damage_far_into_a_file);
  g_test_add_func ("/both/limits", test_limits);
  return g_test_run ();
}
