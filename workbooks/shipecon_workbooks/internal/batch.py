"""Running a list."""

from shipecon_workbooks.batch.columns import read_columns, read_row
from shipecon_workbooks.batch.form import Form
from shipecon_workbooks.batch.headings import Headings
from shipecon_workbooks.batch.listing import read_listing
from shipecon_workbooks.batch.runner import Runner, form_of
from shipecon_workbooks.batch.writing import as_csv, as_workbook
