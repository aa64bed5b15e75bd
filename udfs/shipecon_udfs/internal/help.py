"""What a host needs in order to explain a cell."""

from shipecon_udfs._functions.help.messages import is_call_by_name
