"""Short ways to declare parameters. Each takes its label and help already translated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...i18n import tr
from ...results.sheet import Field

P = TypeVar("P", bound=QgsProcessingParameterDefinition)
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
SMALLEST = 1e-6  # as a minimum: above zero


def described(parameter: P, help: str) -> P:
    parameter.setHelp(help)
    return parameter


def advanced(*parameters: Any) -> list[Any]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def added(parameter: P) -> P:
    """For a parameter newer than its algorithm. Saved models lack it, and are invalid if it is required."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def source(name: str, label: str, help: str, kind: Any = POINTS, optional: bool = False) -> Any:
    return described(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help)


def field(name: str, label: str, help: str, parent: str = "INPUT") -> Any:
    return described(QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=True), help)


def column(name: str, label: str, role: str, parent: str = "INPUT") -> Any:
    """A field that is found by its name unless the user chooses one."""
    help = tr("Left empty, the field called {role} is used, or a usual spelling of it.", role=role)
    return advanced(field(name, label, help, parent))[0]


def number(
    name: str,
    label: str,
    help: str,
    default: float | None = None,
    least: float = -1e10,
    most: float = 1e10,
    decimals: int = 4,
    required: bool = False,
) -> Any:
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None and not required, least, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return described(parameter, help)


def positive(name: str, label: str, help: str, default: float | None = None, decimals: int = 2) -> Any:
    return number(name, label, help, default, least=10.0**-decimals, decimals=decimals)


def text(name: str, label: str, help: str, required: bool = False) -> Any:
    return described(QgsProcessingParameterString(name, label, optional=not required), help)


def choice(name: str, label: str, help: str, options: Sequence[str]) -> Any:
    return described(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), help)


def flag(name: str, label: str, help: str) -> Any:
    return described(QgsProcessingParameterBoolean(name, label, defaultValue=False), help)


def crs(help: str) -> Any:
    return described(QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True), help)


def file(name: str, label: str, help: str, optional: bool = False) -> Any:
    every_file = tr("All files") + " (*)"  # QGIS's own *.* refuses a name with no extension
    return described(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=every_file), help)


def more_files(name: str, label: str, help: str) -> Any:
    kind = QgsProcessing.SourceType.TypeFile
    return described(QgsProcessingParameterMultipleLayers(name, label, kind, optional=True), help)


class Sink(QgsProcessingParameterFeatureSink):
    """An output layer that knows its fields, for the reference page."""

    result_fields: Sequence[Field] = ()


def sink(name: str, label: str, help: str, fields: Sequence[Field], kind: Any = POINTS) -> Any:
    parameter = Sink(name, label, kind, optional=name != "OUTPUT", createByDefault=True)
    parameter.result_fields = fields
    return described(parameter, help)


def saved_file(name: str, label: str, help: str, file_filter: str) -> Any:
    return described(QgsProcessingParameterFileDestination(name, label, file_filter, optional=True), help)


def report() -> list[Any]:
    help = tr("Its extension chooses the form: .html, .pdf, .docx or .xlsx.")
    languages = [tr("As QGIS"), "English", "Tiếng Việt"]
    return [
        added(choice("LANGUAGE", tr("Language of the report"), tr("The log and the layers follow QGIS."), languages)),
        saved_file("REPORT", tr("Report"), help, "HTML (*.html);;PDF (*.pdf);;Word (*.docx);;Excel (*.xlsx)"),
        text_result("VERDICT", tr("Verdict: ok, warn, fail or unchecked")),
        text_result("FINDING", tr("The finding that decided the verdict")),
    ]


def result(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, label)


def text_result(name: str, label: str) -> Any:
    return QgsProcessingOutputString(name, label)


def failed() -> Any:
    return result("FAILED", tr("Number of rows whose status is fail"))


def point_fields(layer: str = "INPUT") -> list[Any]:
    """The name, height and height unit of a point layer, as `Job.points` reads them."""
    prefix, suffix = ("", "") if layer == "INPUT" else (f"{layer}_", f" ({layer})")
    units = [tr("By the field and the CRS"), tr("Metres"), tr("Feet"), tr("US survey feet")]
    return advanced(
        column(f"{prefix}NAME_FIELD", tr("Name field") + suffix, "name", layer),
        field(
            f"{prefix}HEIGHT_FIELD",
            tr("Ellipsoidal height field") + suffix,
            tr("Left empty, h_ell is used, or else Z. A missing height is never taken as zero."),
            layer,
        ),
        choice(
            f"{prefix}HEIGHT_UNIT",
            tr("Unit of heights") + suffix,
            tr("By default h_ell is in metres, and Z or any other field is in the unit of the CRS."),
            units,
        ),
    )


def points(help: str) -> list[Any]:
    return [source("INPUT", tr("Points"), help), *point_fields()]


def tolerance(help: str) -> Any:
    return positive("TOLERANCE_MM", tr("Tolerance (mm)"), help)


def weight_field(parent: str = "INPUT") -> Any:
    help = tr("Relative weights, such as 1/σ². Left empty, all points count equally.")
    return advanced(field("WEIGHT_FIELD", tr("Weight field"), help, parent))[0]


def drop_outliers() -> Any:
    return flag(
        "DROP_OUTLIERS", tr("Leave blunders out"), tr("Otherwise they are flagged, but stay in the computation.")
    )


def angles() -> Any:
    help = tr("Packed, 21.0106 is 21°01′06″. Angles with marks or spaces are always recognised.")
    return choice(
        "ANGLES", tr("Angles without marks"), help, [tr("Detect"), tr("Decimal degrees"), tr("Packed dd.mmss")]
    )


def edm() -> list[Any]:
    help = tr("The EDM's standard error is this constant plus this many millimetres per kilometre.")
    return [
        number("EDM_MM", tr("EDM constant (mm)"), help, 2, 0, decimals=2),
        number("EDM_PPM", tr("EDM scale (ppm)"), help, 2, 0, decimals=2),
    ]


def ground_lengths(help: str) -> Any:
    return added(flag("GROUND", tr("Ground lengths"), help))


def exaggeration() -> Any:
    help = tr("How many times their true size vectors and ellipses are drawn. Left empty, a round factor is chosen.")
    return advanced(positive("EXAGGERATION", tr("Exaggeration"), help))[0]
