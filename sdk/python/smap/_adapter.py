"""Makes the GObject type by which the host knows a plugin's class."""

import inspect
import itertools
import os
import re
import signal
import sys
import types
from abc import ABCMeta
from collections.abc import Callable
from typing import Any

from ._binding import GObject, Smap
from .errors import to_step_error
from .params import Param

serial_numbers = itertools.count()

# The host blocks the signals that stop it, for one thread to wait on. A multiprocessing pool ends
# its workers by one of them, and would wait for ever.
os.register_at_fork(after_in_child=lambda: signal.pthread_sigmask(signal.SIG_SETMASK, []))


def params_of(plugin_class: type) -> dict[str, Param[Any]]:
    members = {name: inspect.getattr_static(plugin_class, name, None) for name in dir(plugin_class)}
    params = {name: member for name, member in members.items() if isinstance(member, Param)}
    for name in params:
        if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name):
            raise ValueError(f"'{name}' cannot name a parameter; begin with a letter, and use only "
                             "A-Z, a-z, digits and _")
    return params


def offer(plugin_class: type) -> None:
    """libpeas takes the first plugin among a module's names. That must be the one which the module
    defines, and not its base or another that it imports."""
    names = vars(sys.modules[plugin_class.__module__])
    others = {name: other for name, other in names.items() if name != plugin_class.__name__
              and isinstance(other, ABCMeta) and hasattr(other, "__gtype__")}
    names[plugin_class.__name__] = plugin_class
    for name, other in others.items():
        if other.__module__ == plugin_class.__module__ and not issubclass(plugin_class, other):
            raise TypeError(f"{other.__name__} and {plugin_class.__name__} are two plugins in one "
                            "module; give each a module and a manifest of its own")
        names[name] = names.pop(name)


def make_type(plugin_class: type, interface: type, methods: dict[str, Callable[..., Any]]) -> Any:
    """`methods` has the interface's functions. Each call gets a new instance of `plugin_class`."""
    params = params_of(plugin_class)

    def get_property(adapter: Any, spec: Any) -> Any:
        name = spec.name.replace("-", "_")
        value = vars(adapter).get(spec.name + " value", params[name].initial)
        return None if value == "" else value

    def set_property(adapter: Any, spec: Any, value: Any) -> None:
        vars(adapter)[spec.name + " value"] = value

    def adapt(method: Callable[..., Any]) -> Callable[..., Any]:
        def call(adapter: Any, *arguments: Any) -> Any:
            try:
                plugin = plugin_class()
                for name, param in params.items():
                    setattr(plugin, name, param.read(adapter.get_property(name)))
                return method(plugin, *arguments)
            except BaseException as problem:
                raise to_step_error(problem) from None
            finally:
                # The host never shuts Python down, so nothing else would.
                sys.stdout.flush()
        return call

    members = {
        "__gtype_name__": f"SmapPythonPlugin{next(serial_numbers)}",
        "__gproperties__": {name.replace("_", "-"): params[name].property for name in params},
        "do_get_property": get_property,
        "do_set_property": set_property,
        **{"do_" + name: adapt(method) for name, method in methods.items()},
    }
    adapter: Any = types.new_class("Adapter", (GObject.Object, interface), None,
                                   lambda namespace: namespace.update(members))
    for name, param in params.items():
        Smap.python_declare_param(adapter.__gtype__, name, param.kind, param.required,
                                  param.choices, param.format)
    return adapter.__gtype__
