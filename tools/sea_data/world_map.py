"""The outline of the land that the sea-distance workbook draws its tracks on."""

import shapely
from tools.sea_data import coast, files, sources
from tools.sea_data.stages import ROOT

FILE = ROOT / "workbooks/shipecon_workbooks/templates/sea_distance/coast.csv"
LEAST_AREA = 2  # square degrees
TOLERANCE = 0.4  # degrees: about a pixel of the chart


def main() -> None:
    rows: list[list[object]] = []
    for piece in coast.land_of(sources.atlas("land-110m.json")):
        if piece.area > LEAST_AREA and piece.bounds[1] < 72:
            rows += [*shapely.get_coordinates(piece.exterior.simplify(TOLERANCE)).round(1).tolist(), ["", ""]]
    files.write(FILE, files.as_csv("longitude,latitude", rows))
