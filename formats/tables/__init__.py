"""The one table reader: bytes to rows, rows to named columns, cells to values."""
