"""Calculate one formula."""

from argparse import ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("formula", help='in quotes, such as "=ECON_SPEED(15000,600,30,14)"')


def run(options: Namespace) -> int:
    from shipecon_addin import printing
    from shipecon_workbooks.internal.calculation import Engine

    engine = Engine()
    result = engine.evaluate(options.formula.strip().removeprefix("="))
    for row in result if isinstance(result, list) else [[result]]:
        print("\t".join(map(printing.as_text, row)))
    printing.remark(engine.sentences)
    return int(printing.has_error(result))
