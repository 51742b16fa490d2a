/* Databases write BibTeX that LaTeX would refuse, with bare "$5" and "~10%". So a special character
 * has its LaTeX meaning only where that is plausible. */
#include "latex.h"

#include <string.h>

#include "symbols.h"

#define MAX_COMMAND 32
#define MAX_FORMULA 400
#define MAX_ACCENTS 4

typedef struct {
  const char *start, *at;
  GString *text;
  const char *accents[MAX_ACCENTS]; /* waiting for their letter, the outermost first */
  guint n_accents;
  gboolean in_formula;
} Decoder;

static void
print (Decoder *self, const char *text, gssize length)
{
  /* A dotless i or j is written only to make room for the accent. */
  if (self->n_accents > 0 && (g_str_has_prefix (text, "ı") || g_str_has_prefix (text, "ȷ")))
    g_string_append_c (self->text, g_str_has_prefix (text, "ı") ? 'i' : 'j');
  else
    g_string_append_len (self->text, text, length);
  while (self->n_accents > 0)
    g_string_append (self->text, self->accents[--self->n_accents]);
}

static void
read_accent (Decoder *self, const char *command, const char *accent)
{
  self->at += strspn (self->at, " \n");
  if (g_str_has_prefix (self->at, "{}") || !*self->at)
    print (self, command, g_ascii_isalpha (*command) ? 0 : -1);
  else if (self->n_accents < MAX_ACCENTS)
    self->accents[self->n_accents++] = accent;
}

/* DBLP writes \unicode{8203} for characters that LaTeX lacks. */
static void
read_code_point (Decoder *self)
{
  char *end = NULL;
  guint64 code = g_ascii_strtoull (self->at + 1, &end, 10);
  if (*end != '}' || code < ' ' || code > 0x10ffff || !g_unichar_validate ((gunichar) code))
    return;
  g_string_append_unichar (self->text, (gunichar) code);
  self->at = end;
}

static void
read_control_symbol (Decoder *self, const char *command)
{
  if (strchr ("()[]", *command))
    self->in_formula = *command == '(' || *command == '[';
  else if (strchr ("\\ \n,;:", *command))
    print (self, " ", 1);
  else if (!strchr ("-/!@", *command))
    print (self, command, -1);
}

static void
read_command (Decoder *self)
{
  const char *name = ++self->at;
  if (!*name)
    return;
  gboolean is_word = g_ascii_isalpha (*name);
  self->at = g_utf8_next_char (name);
  while (is_word && g_ascii_isalpha (*self->at) && self->at - name < MAX_COMMAND)
    self->at++;
  g_autofree char *command = g_strndup (name, self->at - name);
  const char *accent = latex_accent (command), *symbol = latex_symbol (command);

  if (accent) {
    read_accent (self, command, accent);
  } else if (!is_word) {
    read_control_symbol (self, command);
  } else if (symbol) {
    /* The space that ends a letter's command is not printed: "Stra\ss e". */
    if (strlen (command) <= 2 && !self->in_formula)
      self->at += *self->at == ' ';
    if (*symbol)
      print (self, symbol, -1);
  } else if (*self->at != '{') {
    /* \log and \max print their names, and so no word is lost. */
    print (self, command, -1);
  } else if (g_str_equal (command, "url")) {
    gsize length = strcspn (self->at + 1, "}");
    g_autofree char *address = g_strndup (self->at + 1, length);
    g_autofree char *plain = latex_unescape (address);
    print (self, plain, -1);
    self->at += 1 + length;
  } else if (g_str_equal (command, "unicode")) {
    read_code_point (self);
  }
}

/* A formula's closing "$" follows no space and comes before no digit, unlike that of "$5 or $6". */
static gboolean
opens_formula (const char *dollar)
{
  const char *close = memchr (dollar + 1, '$', strnlen (dollar + 1, MAX_FORMULA));
  if (!close)
    return FALSE;
  for (const char *at = dollar; at < close; at++)
    if (strchr ("^_", *at) || (*at == '\\' && g_ascii_isalpha (at[1])))
      return TRUE;
  return !g_ascii_isspace (dollar[1]) && !g_ascii_isspace (close[-1]) &&
         !g_ascii_isdigit (close[1]);
}

static gboolean
read_ligature (Decoder *self)
{
  static const char *const ligatures[][2] = {
    { "---", "—" },
    { "--", "–" },
    { "``", "“" },
    { "''", "”" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (ligatures); i++)
    if (*self->at == ligatures[i][0][0] && g_str_has_prefix (self->at, ligatures[i][0])) {
      print (self, ligatures[i][1], -1);
      self->at += strlen (ligatures[i][0]);
      return TRUE;
    }
  return FALSE;
}

static void
read_character (Decoder *self)
{
  const char *at = self->at;
  self->at = g_utf8_next_char (at);
  if (*at == '$' && (self->in_formula || opens_formula (at)))
    self->in_formula = !self->in_formula;
  else if (*at == '~' && at > self->start && !strchr (" \n(=", at[-1]))
    print (self, " ", 1);
  else if (!strchr (self->in_formula ? "{}^_" : "{}", *at))
    print (self, at, self->at - at);
}

char *
latex_decode (const char *latex)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Decoder decoder = { .start = latex, .at = latex, .text = text };
  while (*decoder.at)
    if (*decoder.at == '\\')
      read_command (&decoder);
    else if (decoder.in_formula || !read_ligature (&decoder))
      read_character (&decoder);
  return strchr (latex, '\\') ? g_utf8_normalize (text->str, -1, G_NORMALIZE_NFC)
                              : g_strdup (text->str);
}

char *
latex_unescape (const char *latex)
{
  GString *text = g_string_new (NULL);
  if (g_str_has_prefix (latex, "\\url{"))
    latex += strlen ("\\url");
  for (; *latex; latex++) {
    if (*latex == '\\' && latex[1] && strchr ("_%&#~${}", latex[1]))
      g_string_append_c (text, *++latex);
    else if (*latex != '{' && *latex != '}')
      g_string_append_c (text, *latex);
  }
  return g_string_free (text, FALSE);
}
