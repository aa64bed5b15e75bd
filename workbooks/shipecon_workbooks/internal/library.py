"""The templates that ship."""

from shipecon_workbooks.library import built_file, copy_out, names, read_book
