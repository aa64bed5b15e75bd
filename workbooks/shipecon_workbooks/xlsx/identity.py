"""The defined names by which a file says which template it began as, and in which format version."""

TEMPLATE_NAME, FORMAT_VERSION = IDENTITY_NAMES = ("shipecon_template", "shipecon_format")
# In a blank workbook, TRUE until every input that it needs has been typed.
WAITING = "shipecon_waiting"
