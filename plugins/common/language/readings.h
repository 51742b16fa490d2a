#pragma once

#include "tagger.h"

/* The parts of speech that @token can have, whether or not the lexicon knows it. */
const Reading *token_readings (const Token *token, SentenceStyle style, gboolean starts_sentence);
