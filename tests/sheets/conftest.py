"""Workbooks for the tests."""

import io
import zipfile

import openpyxl
import pytest


@pytest.fixture
def workbook():
    """Makes an XLSX file from rows. `edit` changes the workbook, and `xml` its parts."""

    def make(rows, edit=None, xml=()):
        book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
        for row in rows:
            book.active.append(row)
        if edit:
            edit(book)
        book.save(saved)
        with (
            zipfile.ZipFile(saved) as old,
            zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
        ):
            for name in old.namelist():
                text = old.read(name).decode()
                for before, after in xml:
                    text = text.replace(before, after)
                new.writestr(name, text)
        return changed.getvalue()

    return make
