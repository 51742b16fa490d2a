/* Keeps the files that a workflow names in reach when its text goes to another folder. */
#pragma once

#include "engine/registry.h"
#include "engine/workflow.h"

/* The file that @setting of @workflow names, as a new whole path; NULL if it names none. */
char *setting_file (const Setting *setting, const Workflow *workflow, Registry *registry);

/* @text, which is of the file at @path, as it must be written in @folder: the files within that
 * folder by relative paths, and the others in full. With no @folder all are in full. */
char *text_for_folder (const char *text, const char *path, const char *folder, Registry *registry);
