/* Each command gets its own name as argument 0, and returns the exit status. */
#pragma once

int command_run (char **arguments);
int command_compare (char **arguments);
int command_open (char **arguments);
int command_check (char **arguments);
int command_check_plugin (char **arguments);
int command_new_plugin (char **arguments);
int command_inspect (char **arguments);
int command_convert (char **arguments);
int command_list (char **arguments);
int command_describe (char **arguments);
