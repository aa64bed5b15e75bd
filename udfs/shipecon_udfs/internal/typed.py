"""Numbers, dates and names as people type them."""

from shipecon_udfs._typed import (
    DATE_ORDERS,
    date_serial,
    date_text,
    dates_by_order,
    key,
    nearest,
    read_dates,
    read_number,
    serial_date,
    settled,
    suggestion,
    tidy,
)
