"""Office files, which are zips of XML, opened with guards against bombs of both kinds."""

import io
import zipfile
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from grader.errors import InputError
from grader.files import limits


class _NoEntities(TreeBuilder):
    def doctype(self, *_: object) -> NoReturn:
        raise ValueError("an office file declares no entities")


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        self._allowance = min(limits.DOCUMENT_BYTES, limits.ZIP_ALLOWANCE + limits.ZIP_RATIO * len(data))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except Exception:  # Damage shows as many kinds of error.
            raise self.damaged() from None
        self.names = self._zip.namelist()

    def damaged(self) -> InputError:
        return InputError(f"{self._name}: is a damaged document or workbook, or has a password. Ask for it again.")

    @property
    def kind(self) -> str:
        """docx, xlsx, odt, ods, or nothing."""
        for folder, kind in (("word/", "docx"), ("xl/", "xlsx")):
            if any(name.startswith(folder) for name in self.names):
                return kind
        stated = self.read("mimetype") if "mimetype" in self.names else b""
        return "odt" if b"opendocument.text" in stated else "ods" if b"opendocument.spreadsheet" in stated else ""

    def read(self, part: str) -> bytes:
        try:
            member = self._zip.getinfo(part)
            self._allowance -= member.file_size
            if self._allowance < 0:
                raise InputError(f"{self._name}: unpacks to far more than real answers could. Is it the right file?")
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with self._zip.open(member) as stream:
                # Asking for a length stops a part that lies about its size; its checksum then fails.
                return stream.read(member.file_size + 1)
        except InputError:
            raise
        except Exception:  # Damage shows as many kinds of error.
            raise self.damaged() from None

    def xml(self, part: str) -> Element:
        """With tags and attributes by their bare names, as in `p` for `w:p`. A missing part is an empty one."""
        if part not in self.names:
            return Element("")
        data = self.read(part)
        try:
            parser = XMLParser(target=_NoEntities())
            parser.feed(data)
            root: Element = parser.close()
        except Exception:  # Each encoding and flaw has an error of its own.
            raise self.damaged() from None
        for node in root.iter():
            node.tag = node.tag.rpartition("}")[2]
            node.attrib = {key.rpartition("}")[2]: value for key, value in node.attrib.items()}
        return root
