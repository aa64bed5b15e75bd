"""Planning a desk's two lists."""

from shipecon_workbooks.batch.fleet_book import filled, table
from shipecon_workbooks.batch.fleet_lists import read_list
