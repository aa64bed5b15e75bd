from books import typed_into
from shipecon_addin.libreoffice import program
from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks import library


def test_it_passes_every_example_in_libreoffice(libreoffice):
    libreoffice.open(library.built_file("self-check"))
    assert libreoffice.get("self_check") == "PASS"
    assert libreoffice.get("examples_passed") == sum(len(function.examples) for function in catalogue().values())


def test_one_wrong_figure_fails_it(shipecon, tmp_path):
    output = shipecon("calc", typed_into("self-check", tmp_path / "wrong.xlsx", {"Self-check!C12": -1}))[1]
    assert {"self_check: FAIL", "examples_failed: 1"} <= set(output.splitlines())


def test_without_the_add_in_the_saved_pass_does_not_survive_opening(needs_libreoffice, tmp_path):
    program.run(tmp_path / "profile", "--convert-to", "csv", "--outdir", tmp_path, library.built_file("self-check"))
    assert "The add-in on this computer,FAIL" in (tmp_path / "self-check.csv").read_text()
