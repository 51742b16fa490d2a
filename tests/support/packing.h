#pragma once

/* Writes text as a zip. Each form feed starts a member: its name, a line end, its content. */
void write_zip (int file, const char *text, const char *end);
