"""Scripts and models are written against the released interface, so it may grow but never shrink.

`tests/data/released_interface.json` holds `describe` of each algorithm as released. Only ever add to it.
"""

import copy
import json

import pytest
from qgis.core import QgsVectorLayer

import truth
from running import run
from scenes import definition, temporary_outputs

RELEASED = json.loads((truth.DATA / "released_interface.json").read_text(encoding="utf-8"))
ANY_TABLE = 5


def describe_parameter(parameter):
    described = {"type": parameter.type(), "optional": bool(parameter.flags() & parameter.Flag.FlagOptional)}
    if parameter.defaultValue() is not None:
        described["default"] = parameter.defaultValue()
    if parameter.type() == "number":
        described["range"] = [parameter.minimum(), parameter.maximum()]
    if parameter.type() == "enum":
        described["choices"] = parameter.options()
    if parameter.type() == "source":
        described["takes"] = [int(kind) for kind in parameter.dataTypes()]
    if parameter.type() == "sink":
        described["fields"] = {field.name: field.kind for field in parameter.result_fields}
    return described


def describe(algorithm, inputs):
    """What it declares, and what a run really gives."""
    done = run(algorithm, **inputs, **temporary_outputs(algorithm))
    layers = {name: value for name, value in done.items() if isinstance(value, QgsVectorLayer)}
    return {
        "parameters": {each.name(): describe_parameter(each) for each in definition(algorithm).parameterDefinitions()},
        "results": {
            each.name(): each.type() for each in definition(algorithm).outputDefinitions() if each.name() in done
        },
        "written": {name: " ".join(layer.fields().names()) for name, layer in layers.items()},
    }


def parameter_breaks(old, new):
    (least, most), (old_least, old_most) = (each.get("range", (0, 0)) for each in (new, old))
    kept = {
        "type": new["type"] == old["type"],
        "optional": new["optional"] or not old["optional"],
        "default": new.get("default") == old.get("default"),
        "range": least <= old_least and most >= old_most,
        "choices": new.get("choices", [])[: len(old.get("choices", []))] == old.get("choices", []),
        "takes": ANY_TABLE in new.get("takes", []) or set(old.get("takes", [])) <= set(new.get("takes", [])),
        "fields": old.get("fields", {}).items() <= new.get("fields", {}).items(),
    }
    return [aspect for aspect, holds in kept.items() if not holds]


def breaks(old, new):
    for name, parameter in old["parameters"].items():
        found = parameter_breaks(parameter, new["parameters"][name]) if name in new["parameters"] else ["lost"]
        yield from (f"{name}: {aspect}" for aspect in found)
    for name, parameter in new["parameters"].items():
        if name not in old["parameters"] and not parameter["optional"]:  # even with a default, it spoils saved models
            yield f"{name}: newly required"
    yield from (f"{name}: result" for name, kind in old["results"].items() if new["results"].get(name) != kind)
    for name, fields in old["written"].items():
        yield from (f"{name}: {field}" for field in fields.split() if field not in new["written"].get(name, "").split())


@pytest.mark.parametrize("algorithm", RELEASED)
def test_nothing_released_is_lost_or_narrowed(algorithm, inputs):
    assert list(breaks(RELEASED[algorithm], describe(algorithm, inputs[algorithm]))) == []


@pytest.mark.parametrize(
    ("harm", "found"),
    [
        (lambda new: new["parameters"].pop("CHECK"), "CHECK: lost"),
        (lambda new: new["parameters"]["CHECK"].update(optional=False), "CHECK: optional"),
        (lambda new: new["parameters"]["METHOD"]["choices"].insert(1, "Spline"), "METHOD: choices"),
        (lambda new: new["parameters"]["SIGMA_MM"].update(range=[1, 1e10]), "SIGMA_MM: range"),
        (lambda new: new["parameters"]["SIGMA_MM"].update(default=3), "SIGMA_MM: default"),
        (lambda new: new["parameters"]["TRIANGLE_TABLE"].update(takes=[0]), "TRIANGLE_TABLE: takes"),
        (lambda new: new["parameters"]["OUTPUT"]["fields"].update(h_fit="text"), "OUTPUT: fields"),
        (lambda new: new["parameters"].update(MORE={"optional": False}), "MORE: newly required"),
        (lambda new: new["results"].pop("RMS_MM"), "RMS_MM: result"),
        (lambda new: new["written"].update(CONTOURS=""), "CONTOURS: zeta"),
    ],
)
def test_each_kind_of_break_is_seen(harm, found):
    new = copy.deepcopy(RELEASED["fitzeta"])
    harm(new)
    assert list(breaks(RELEASED["fitzeta"], new)) == [found]
