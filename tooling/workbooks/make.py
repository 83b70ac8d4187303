"""Writes a workbook with gaps, and much that is easy to lose. Usage: make.py OUT.xlsx 1900|1904"""
import sys
from datetime import datetime, time

from openpyxl import Workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from openpyxl.worksheet.datavalidation import DataValidation

book = Workbook()
if sys.argv[2] == "1904":
    book.epoch = CALENDAR_MAC_1904
sheet = book.active
sheet.title = "Orders"
sheet.append(["Orders of the year"])
sheet.merge_cells("A1:G1")
sheet["A1"].font = Font(bold=True, size=14)
sheet.append([])
sheet.append(["size", "price", "day", "slot", "paid", "code", "twice"])
groups = [
    ["small", 2.5, datetime(2024, 1, 31), time(8, 30), False, "=S"],
    ["large", 40.25, datetime(2024, 6, 1), time(17, 0), True, "=L & <XL>"],
]
for row in range(4, 44):
    for column, value in enumerate(groups[row % 2], 1):
        # Each of the six columns has one gap, on rows 11, 13 and so on.
        if row == 9 + 2 * column:
            continue
        cell = sheet.cell(row, column, value)
        if column == 2:
            cell.number_format = '#,##0.00 "kr"'
        if column == 6:
            cell.data_type = "s"
    sheet.cell(row, 7, f'=IF(B{row}="","",2*B{row})')
sheet["A11"].fill = PatternFill("solid", fgColor="FFFF00")
sheet["B4"].comment = Comment("Checked twice", "Accounts")
sheet.freeze_panes = "A4"
rule = DataValidation(type="list", formula1='"small,large"')
rule.add("A4:A43")
sheet.add_data_validation(rule)
chart = BarChart()
chart.add_data(Reference(sheet, min_col=2, min_row=3, max_row=43), titles_from_data=True)
sheet.add_chart(chart, "J3")
book.create_sheet("Total")["A1"] = "=SUM(Orders!B4:B43)"
book.save(sys.argv[1])
