"""Turns CSV into a workbook, or back, with openpyxl. Usage: formats.py FROM TO"""
import csv
import sys

from openpyxl import Workbook, load_workbook

source, target = sys.argv[1:]


def typed(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


if source.endswith(".csv"):
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    with open(source, newline="") as file:
        for row in csv.reader(file):
            sheet.append([typed(cell) for cell in row])
    book.save(target)
else:
    with open(target, "w", newline="") as file:
        csv.writer(file).writerows(load_workbook(source, read_only=True).active.values)
print("null")
