"""The one reader of what a desk types. Functions, lists, commands and workbooks all read through it."""
