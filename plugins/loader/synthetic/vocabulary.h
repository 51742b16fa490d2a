/* The words of the sample. Each list is noun phrases joined by "|", the commonest first. All are
 * plural or mass nouns, so that they need no article. */
#pragma once

enum {
  N_FIELDS = 14,
  N_PROGRAMS = 4,
};

typedef struct {
  const char *name, *phrases;
} Program;

typedef struct {
  const char *name, *directorate;
  const char *phrases; /* of the whole field */
  const char *border;  /* shared with the next field */
  Program programs[N_PROGRAMS];
} Field;

extern const Field research_fields[N_FIELDS];
