/* Plugins run in this process, so a crash in one would end it with no word of which. */
#pragma once

#include "engine/manifest.h"

/* Names the plugin that a crash is to be blamed on from now on. One thread at a time may call it.
 */
void last_words_blame (const Manifest *manifest);
