"""Planning a desk's two lists."""

from shipecon_workbooks.batch.fleet_book import FleetBook, table
