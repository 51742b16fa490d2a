"""How a plugin refuses. The message says what is wrong, then "; " and the cure."""

import sys
import traceback
from pathlib import Path

from ._binding import GLib, Smap


class InputError(Exception):
    """The data is damaged, or does not suit the step."""


class UsageError(Exception):
    """A parameter or the workflow is wrong."""


def to_step_error(problem: BaseException) -> BaseException:
    """PyGObject passes a GLib.Error on to the host, and would only print any other."""
    if isinstance(problem, GLib.Error):
        return problem
    if isinstance(problem, (InputError, UsageError)):
        code = Smap.Error.INPUT if isinstance(problem, InputError) else Smap.Error.USAGE
        message = str(problem)
    else:
        code, report = Smap.Error.FAILED, traceback.TracebackException.from_exception(problem)
        report.stack[:] = [frame for frame in report.stack
                           if Path(frame.filename).parent != Path(__file__).parent]
        message = "".join(report.format()).rstrip()
        if isinstance(problem, ModuleNotFoundError):
            message += (f"\nPlugins run in {sys.executable}; install the package for that, or put "
                        "its folder on PYTHONPATH")
        elif isinstance(problem, SystemExit):
            message += "\nA plugin must not end the program; raise smap.InputError to refuse"
    valid = message.replace("\0", "").encode(errors="replace").decode()
    return GLib.Error.new_literal(Smap.error_quark(), valid, code)
