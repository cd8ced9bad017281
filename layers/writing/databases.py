"""A table in PostGIS or another database: written under a scratch name, and swapped in by renaming."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ...formats.files import unwritable
from ...geodesy.errors import Progress
from .destinations import Destination


class TableSwap:
    def __init__(self, destination: Destination) -> None:
        self.destination = destination
        uri = QgsDataSourceUri(destination.text)
        self._table = uri.table()
        self._schema = uri.schema() or ("public" if destination.provider == "postgres" else "")
        self._staged, self._kept = (f"sitegeodesy_{word}_{uuid.uuid4().hex[:8]}" for word in ("new", "old"))
        uri.setDataSource(self._schema, self._staged, uri.geometryColumn(), "", uri.keyColumn())
        self.staged_uri: str = uri.uri(False)
        self._renames: list[tuple[str, str]] = []
        with self._connection() as connection:  # refuses a database that cannot be reached
            self._exists(connection, self._table)

    def apply(self, progress: Progress, is_last: bool) -> None:
        with self._connection() as connection:
            renames = [(self._table, self._kept)] * self._exists(connection, self._table)
            for old, new in [*renames, (self._staged, self._table)]:
                connection.renameVectorTable(self._schema, old, new)
                self._renames.append((old, new))

    def undo(self) -> None:
        with self._connection() as connection:
            while self._renames:
                connection.renameVectorTable(self._schema, *reversed(self._renames[-1]))
                self._renames.pop()

    def clean(self) -> None:
        with self._connection() as connection:
            for table in (self._staged, self._kept):
                if self._exists(connection, table):
                    connection.dropVectorTable(self._schema, table)

    def _exists(self, connection: Any, table: str) -> bool:
        return table in (each.tableName() for each in connection.tables(self._schema))

    @contextmanager
    def _connection(self) -> Iterator[Any]:
        try:
            metadata = QgsProviderRegistry.instance().providerMetadata(self.destination.provider)
            yield metadata.createConnection(self.destination.text, {})
        except QgsProviderConnectionException as error:
            raise unwritable(str(self.destination.place), str(error).strip(), in_use=False) from error
