"""Making a zip."""

import io
import zipfile
from collections.abc import Collection, Mapping


def zipped(files: Mapping[str, bytes], executable: Collection[str] = ()) -> bytes:
    """A name that ends in a slash is a folder."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, (2020, 1, 1, 0, 0, 0))
            entry.external_attr = (
                0o40755 if name.endswith("/") else 0o100755 if name in executable else 0o100644
            ) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return out.getvalue()
