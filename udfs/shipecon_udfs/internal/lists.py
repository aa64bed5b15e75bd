"""Reading a list under a desk's own headings."""

from shipecon_udfs._lists.columns import Column, days_in, read_columns
from shipecon_udfs._lists.desk_words import IN_VOYAGES
from shipecon_udfs._lists.form import ListForm
from shipecon_udfs._lists.headings import NOT_USED, Headings
from shipecon_udfs._lists.listing import Clock, Listing, Percentage, Row, WrappedClock, heading_texts
from shipecon_udfs._lists.rows import ReadRow, RowReader
