"""Figures printed in Yang (1982). Our copy is a damaged scan; a note marks each figure that had to be mended."""

from typing import NamedTuple

DISTANCE, FREIGHT = 5_000, 35  # the reference trade, in nm and $/t

# Table 1: bulk carriers from the 1978 register of Nippon Kaiji Kyokai. Tonnes, metres, horsepower and knots.
SAMPLE_SHIP_COLUMNS = "ship deadweight displacement gross_tonnage length beam depth draft power speed note"
SAMPLE_SHIPS = (
    ("A", 16_016, 21_490, 10_287, 131.5, 22.3, 12.25, 9.2, 8_300, 16.3, "power is low for the speed"),
    (
        "B",
        17_337,
        21_696,
        10_182,
        136,
        21.6,
        12.2,
        9.375,
        8_000,
        14.6,
        "draft read as 9.375, which fits three printed ratios",
    ),
    ("C", 19_796, 25_337, 12_367, 146, 22.8, 13.4, 9.895, 10_900, 15.2, ""),
    ("D", 27_702, 34_220, 16_319, 163, 24.6, 14.2, 10.224, 11_550, 14.6, ""),
    ("E", 37_800, 49_277, 26_196, 173.2, 27.6, 18.5, 12.123, 12_660, 16, "power is low for the speed"),
    ("F", 41_643, 50_026, 25_709, 184, 29.5, 16.7, 11.025, 9_600, 14, ""),
    ("G", 51_672, 63_016, 30_745, 191, 32.2, 17.8, 12.425, 16_000, 15.3, ""),
    ("H", 57_911, 69_141, 33_442, 210, 32, 17.3, 12.086, 15_000, 14.8, ""),
    ("I", 59_859, 72_103, 35_020, 218, 32.2, 17.7, 12.398, 13_800, 15.2, ""),
    ("J", 71_695, 84_395, 39_938, 232.23, 32.2, 18.7, 13.079, 15_000, 14.5, ""),
    ("K", 76_324, 90_878, 44_018, 236, 35.3, 18.45, 12.873, 18_000, 15.1, ""),
    ("L", 82_617, 97_894, 46_434, 230, 36, 20, 14.093, 17_500, 15.2, ""),
    ("M", 112_021, 127_638, 53_964, 228, 42, 22.8, 15.869, 16_880, 14, ""),
    (
        "N",
        110_906,
        131_545,
        63_218,
        249,
        39.6,
        22.4,
        15.629,
        23_200,
        15.3,
        "breadth read as 39.6, which fits three printed ratios",
    ),
    ("O", 115_535, 133_851, 62_250, 248, 38, 23.7, 16.742, 20_000, 14.8, ""),
    ("P", 115_721, 135_893, 68_010, 247, 40.6, 24, 16.031, 21_600, 14.8, ""),
    ("Q", 119_514, 140_220, 65_798, 244, 40.2, 23.9, 16.921, 23_200, 16.5, "power is low for the speed"),
    (
        "R",
        128_370,
        149_990,
        60_934,
        247,
        40.6,
        24,
        17.529,
        21_600,
        15.4,
        "displacement probably 149,990; our copy shows 149,390",
    ),
)

# Table 6: ships built at two Korean yards in 1980 and 1981. Tonnes, horsepower and dollars.
NEWBUILDING_COLUMNS = "ship deadweight displacement power hull_price machinery_price ship_price note"
NEWBUILDINGS = (
    (1, 19_000, 23_941, 8_220, 6_578_000, 6_422_000, 13_000_000, "displacement, hull price mended"),
    (2, 25_000, 30_303, 10_900, 12_000_000, 4_000_000, 16_000_000, "deadweight, power mended"),
    (3, 26_572, 33_488, 9_000, 10_886_257, 8_113_743, 19_000_000, "power mended"),
    (4, 46_835, 58_445, 11_850, 14_441_860, 8_558_140, 23_000_000, "displacement doubtful"),
    (5, 60_000, 72_727, 15_200, 18_341_197, 5_535_835, 23_886_030, "deadweight mended; parts miss the total"),
    (6, 111_500, 135_152, 21_600, 23_638_717, 9_361_285, 33_000_000, "deadweight, power mended"),
    (7, 125_000, 149_697, 16_700, 26_219_656, 9_711_343, 35_964_000, "displacement mended; parts miss the total"),
    (8, 138_000, 167_271, 16_700, 28_919_814, 10_080_186, 39_000_000, "displacement mended"),
)

# Table 7: per cent written off each year.
LIVES = range(10, 23)
DEPRECIATION = (20.56, 18.88, 17.46, 16.23, 15.17, 14.23, 13.40, 12.67, 12.01, 11.41, 10.88, 10.39, 9.94)

# Tables 12 and 13: repairs over those of the fifth year, hull then machinery, from age 1.
REPAIR_RATIOS = (
    (0.427, 0.333),
    (0.480, 0.388),
    (0.559, 0.472),
    (0.693, 0.623),
    (1, 1),
    (1.443, 1.605),
    (1.788, 2.118),
    (2.082, 2.578),
    (2.343, 3.002),
    (2.580, 3.400),
    (2.799, 3.777),
    (3.004, 4.138),
    (3.197, 4.485),
    (3.381, 4.819),
    (3.555, 5.144),
    (3.723, 5.459),
    (3.884, 5.765),
    (4.039, 6.065),
)


class PrintedTable(NamedTuple):
    """The ships of greatest profit rate as one input varies. Tables 5.4 and 5.6 print the rate alone."""

    name: str
    vary: str
    values: tuple[float, ...]
    per_cent: tuple[float, ...]
    deadweights: tuple[float, ...] | None = None
    speeds: tuple[float, ...] | None = None


OPTIMA = (
    PrintedTable(
        "5.1",
        "freight",
        (15, 25, 35, 45),
        (-3.2, 10.3, 24.3, 38.7),
        (136_500, 136_500, 124_200, 113_100),
        (10.0, 11.6, 12.8, 13.8),
    ),
    PrintedTable(
        "5.2",
        "distance",
        (1_000, 3_000, 5_000, 7_000),
        (62.3, 36.0, 24.3, 17.9),
        (58_100, 74_200, 124_200, 192_300),
        (13.8, 13.8, 12.8, 12.4),
    ),
    PrintedTable(
        "5.3",
        "load_rate",
        (1_000, 4_000, 7_000, 10_000),
        (3.6, 18.4, 23.3, 25.8),
        (59_000, 94_200, 114_100, 133_200),
        (11.2, 12.6, 12.8, 13.0),
    ),
    PrintedTable("5.4", "price_factor", (0.8, 1.0, 1.2, 1.4), (36.7, 24.3, 15.0, 7.6)),
    PrintedTable(
        "5.5",
        "fuel_price",
        (250, 300, 350, 400),
        (25.7, 24.6, 23.7, 22.8),
        (115_700, 122_500, 128_300, 136_500),
        (13.6, 13.0, 12.6, 12.0),
    ),
    PrintedTable("5.6", "interest", (0.06, 0.10, 0.14, 0.18), (28.8, 25.9, 22.6, 19.1)),
)

# Section 4.1: least-cost ships, as the input, its value, deadweight, speed and $/t. Two speeds are not printed.
LEAST_COSTS = (
    ("distance", 1_000, 51_000, 10.6, 9.9),
    ("distance", 7_000, 192_000, 9.8, 20.2),
    ("load_rate", 1_000, 62_500, None, 30.0),
    ("load_rate", 10_000, 124_000, None, 16.8),
)
# Not printed: the two port charges that we infer from the printed rates and costs, without regard to the sizes.
INFERRED_PORT_CHARGES = {"wharfage": 0.132, "cargo_dues": 1.0}
