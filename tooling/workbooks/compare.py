"""Prints, as JSON, the parts and the cells in which two workbooks differ. Usage: compare.py BEFORE.xlsx AFTER.xlsx"""
import json
import sys
from zipfile import ZipFile

from openpyxl import load_workbook

old, new = (ZipFile(path) for path in sys.argv[1:])
assert old.namelist() == new.namelist() and new.testzip() is None
parts = [name for name in old.namelist() if old.read(name) != new.read(name)]


def look(cell):
    return [str(cell.value), cell.data_type, cell.number_format, cell.fill.fgColor.rgb]


before, after = (load_workbook(path)["Orders"] for path in sys.argv[1:])
cells = {cell.coordinate: look(cell) for row in after for cell in row if look(cell) != look(before[cell.coordinate])}
formats = {cell.column_letter: cell.number_format for cell in before[5]}
print(json.dumps({"parts": sorted(parts), "cells": cells, "formats": formats}))
