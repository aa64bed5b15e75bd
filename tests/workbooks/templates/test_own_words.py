"""A sheet's tips speak in its own labels, not in the names of the functions' settings."""

import pytest

from shipecon_workbooks import library
from shipecon_workbooks.kit.own_words import quoted_labels, substituted


@pytest.mark.parametrize("name", ["laytime", "sea-distance", "ship-economics", "voyage-profit-index"])
def test_no_tip_names_a_setting(name):
    rules = [rule for sheet in library.lay_out(name).workbook for rule in sheet.data_validations.dataValidation]
    assert rules and not [rule.prompt for rule in rules if "_" in f"{rule.promptTitle}{rule.prompt}{rule.error}"]


def test_a_name_inside_another_is_changed_last():
    words = quoted_labels({"rate": "Rate", "a_rate": "A", "a_rate_after": "B"})
    assert substituted("C1", words) == '''SUBSTITUTE(SUBSTITUTE(C1,"a_rate_after","""B"""),"a_rate","""A""")'''
