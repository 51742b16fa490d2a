#pragma once

#include "tokens.h"

/* The fingerprints of the sentences of some records, in order. Each thread fills its own. */
typedef struct SentenceLog SentenceLog;

SentenceLog *sentence_log_new (void);
void sentence_log_free (SentenceLog *log);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SentenceLog, sentence_log_free)

void sentence_log_add (SentenceLog *log, Span sentence);
void sentence_log_end_record (SentenceLog *log);

/* Marks the boilerplate in @logs, which together hold a corpus. */
void find_boilerplate (SentenceLog **logs, guint n_logs);

/* What is left of @sentence without boilerplate: all of it, its end, or nothing. @number counts
 * the calls of sentence_log_add(), from 0. */
Span sentence_log_own_text (const SentenceLog *log, guint number, Span sentence);
