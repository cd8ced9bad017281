"""What is on disk, so that a test can say that nothing changed."""

from osgeo import gdal, ogr


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(path):
    """A GeoPackage's rows, by table."""
    package = gdal.OpenEx(str(path))
    layers = [package.GetLayer(index) for index in range(package.GetLayerCount())]
    found = {
        layer.GetName(): [row.ExportToJson() for row in layer] for layer in layers if layer.GetName() != "layer_styles"
    }
    styles = package.GetLayerByName("layer_styles") or []
    return found, sorted(
        (row["f_table_name"], row["styleName"], row["useAsDefault"], row["styleQML"]) for row in styles
    )


def counts(path):
    """As the package records them, which is what QGIS shows."""
    package = gdal.OpenEx(str(path))
    return {name: package.GetLayerByName(name).GetFeatureCount() for name in contents(path)[0]}


def snapshot(folder):
    """A file that was replaced by an equal one shows by its inode. SQLite's own side files are no data."""

    def state(path):
        if path.suffix == ".gpkg":
            return contents(path), counts(path)
        return path.is_file() and (path.stat().st_ino, path.read_bytes())

    return {path: state(path) for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm"))}


def mark_tables(folder):
    """Adds a field and a row to each table, so that a new run's table differs from the earlier one."""
    for path in folder.glob("*.gpkg"):
        package = gdal.OpenEx(str(path), gdal.OF_UPDATE)
        for name in contents(path)[0]:
            marked = package.GetLayerByName(name)
            marked.CreateField(ogr.FieldDefn("earlier", ogr.OFTInteger))
            marked.CreateFeature(ogr.Feature(marked.GetLayerDefn()))
