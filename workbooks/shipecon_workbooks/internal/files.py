"""Reading and writing whole files."""

from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.files import check_free, write_whole
from shipecon_workbooks.xlsx.package import Element, pack, parse, read_file, serialise, sibling_tag, unpack
