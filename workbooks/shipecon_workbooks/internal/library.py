"""The templates that ship."""

from shipecon_workbooks.library import blank_names, built_file, copy_out, names, read_book
