"""Makes the GObject type by which the host knows a plugin's class."""

import inspect
import itertools
import sys
import types
from collections.abc import Callable
from typing import Any

from ._binding import GObject, Smap
from .errors import to_step_error
from .params import Param

serial_numbers = itertools.count()


def params_of(plugin_class: type) -> dict[str, Param[Any]]:
    members = {name: inspect.getattr_static(plugin_class, name, None) for name in dir(plugin_class)}
    return {name: member for name, member in members.items() if isinstance(member, Param)}


def make_type(plugin_class: type, interface: type, methods: dict[str, Callable[..., Any]]) -> Any:
    """`methods` has the interface's functions. Each call gets a new instance of `plugin_class`."""
    params = params_of(plugin_class)

    def get_property(adapter: Any, spec: Any) -> Any:
        name = spec.name.replace("-", "_")
        return vars(adapter).get(spec.name + " value", params[name].initial)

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
