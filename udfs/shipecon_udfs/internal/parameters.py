"""The kinds of argument and setting."""

from shipecon_udfs._parameters import (
    FRACTION,
    REQUIRED,
    Choice,
    Date,
    Flag,
    LaytimeTerms,
    NameOnRecord,
    Number,
    Parameter,
    PortName,
    Text,
)
