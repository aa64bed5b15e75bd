"""Usual stowage factors of dry bulk cargoes, m3/t with broken stowage.

They are model-written from general knowledge of the trade, and a cargo may differ by a tenth or more. Its shipper's
declaration is the figure to fix on.
"""

from shipecon._spelling import folded

_BY_NAMES = {
    "Alumina": 1.0,
    "Barley": 1.48,
    "Bauxite": 0.8,
    "Cement": 0.8,
    "Clinker, Cement clinker": 0.72,
    "Coal, Steam coal, Thermal coal": 1.22,
    "Coking coal, Met coal": 1.2,
    "Concentrates, Copper concentrate, Copper concentrates, Zinc concentrates": 0.5,
    "DAP, MAP": 1.15,
    "Fertiliser, Fertilizer, Fertilisers, Fertilizers, Ferts": 1.15,
    "Grain, Grains, HSS": 1.36,
    "Gypsum": 0.8,
    "Iron ore, Ore, Iron ore fines, IO": 0.42,
    "Iron ore pellets, Pellets": 0.47,
    "Limestone, Aggregates": 0.75,
    "Maize, Corn": 1.36,
    "Manganese ore, Chrome ore": 0.5,
    "Met coke, Metcoke": 2.0,
    "Nickel ore": 0.7,
    "Petcoke, Petroleum coke, Pet coke": 1.3,
    "Phosphate rock, Rock phosphate, Phosrock": 0.75,
    "Pig iron": 0.32,
    "Potash, MOP": 0.92,
    "Rapeseed, Canola": 1.52,
    "Rice": 1.35,
    "Salt": 0.9,
    "Scrap, Steel scrap": 1.4,
    "Slag": 0.9,
    "Sorghum": 1.36,
    "Soya beans, Soya, Soybeans, Soyabeans, Soy beans, Soy": 1.35,
    "Soya bean meal, Soybean meal, Soymeal, SBM": 1.55,
    "Steel, Steels, Steel coils, Steel slabs": 0.45,
    "Sugar, Raw sugar": 1.17,
    "Sulphur, Sulfur": 0.9,
    "Urea": 1.36,
    "Wheat": 1.27,
    "Wood pellets": 1.55,
}
STOWAGE_FACTORS = dict(sorted((name, factor) for names, factor in _BY_NAMES.items() for name in names.split(", ")))
COMMODITY_NAMES = {folded(name): name for name in STOWAGE_FACTORS}  # "Soya beans" and "Soyabeans" stow alike


def stowage_of(commodity: str) -> float | None:
    return STOWAGE_FACTORS.get(COMMODITY_NAMES.get(folded(commodity), ""))
