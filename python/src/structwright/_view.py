"""Shows the schema page in a notebook."""

import html
import os
from dataclasses import dataclass
from pathlib import Path

from structwright import _arguments, _jvm
from structwright._arguments import SchemaLike, whole_number


@dataclass(frozen=True, repr=False)
class SchemaView:
    """The schema page. A notebook draws it, and a terminal prints the schema's outline in its place."""

    html: str
    """The whole page, which needs no network."""
    _outline: str
    _height: int

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page to a file, to be opened in a browser."""
        Path(path).write_text(self.html, encoding="utf-8")

    def __repr__(self) -> str:
        return self._outline

    def _repr_html_(self) -> str:
        # The frame keeps the page's ids, styles and keys to itself, and its sandbox keeps it from the notebook.
        return (
            '<iframe title="Schema" sandbox="allow-scripts" allow="clipboard-write *" '
            f'style="box-sizing: border-box; width: 100%; height: {self._height}px; '
            'border: 1px solid #8886; border-radius: 6px" '
            f'srcdoc="{html.escape(self.html)}"></iframe>'
        )


def view(schema: SchemaLike, *, height: int = 440) -> SchemaView:
    """Returns a folding tree of the fields, with search, types, nullability and metadata.

    Make it the last expression of a notebook's cell, or pass it to ``display``. It starts no job.

    :param height: the height in a notebook, in pixels
    """
    given = _arguments.schema(schema, "schema")
    return SchemaView(
        _jvm.static("schema.Schemas.html", given),
        _jvm.static("schema.Schemas.outline", given),
        whole_number(height, "height", 1),
    )
