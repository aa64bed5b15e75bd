"""What a tonne of each fuel emits. The figures are those of MEPC.352(78) and Regulation (EU) 2023/1805, Annex II."""

from dataclasses import dataclass, replace

from shipecon.errors import UnknownNameError


@dataclass(frozen=True)
class EuFuel:
    co2: float  # t per t burnt
    methane: float
    nitrous_oxide: float
    energy: float  # MJ/g
    well_to_tank: float  # g CO2e/MJ
    slip: float = 0  # share that leaves the engine unburnt, as methane

    def co2_equivalent(self, methane_potential: float, nitrous_oxide_potential: float) -> float:
        burnt = self.co2 + self.methane * methane_potential + self.nitrous_oxide * nitrous_oxide_potential
        return (1 - self.slip) * burnt + self.slip * methane_potential


_HEAVY = EuFuel(3.114, 0.00005, 0.00018, 0.0405, 13.5)
_GAS = EuFuel(2.750, 0, 0.00011, 0.0491, 18.5)

EU_FUELS = {
    "VLSFO": _HEAVY,  # it has no factor of its own, and most of it is of the grades that count as HFO
    "HFO": _HEAVY,
    "LFO": replace(_HEAVY, co2=3.151, energy=0.0410, well_to_tank=13.2),
    "MGO": replace(_HEAVY, co2=3.206, energy=0.0427, well_to_tank=14.4),
    "LNG Otto medium": replace(_GAS, slip=0.031),
    "LNG Otto slow": replace(_GAS, slip=0.017),
    "LNG diesel": replace(_GAS, slip=0.002),
    "LNG lean burn": replace(_GAS, slip=0.026),
}
# The trade's names for the same grades. Most ULSFO is of grade RMD, which counts as LFO.
EU_FUELS |= {"HSFO": _HEAVY, "ULSFO": EU_FUELS["LFO"], "LSMGO": EU_FUELS["MGO"], "MDO": EU_FUELS["MGO"]}
CO2_FACTORS = {name: fuel.co2 for name, fuel in EU_FUELS.items()}
CO2_FACTORS |= {"LNG": _GAS.co2, "methanol": 1.375, "ethanol": 1.913, "propane": 3.000, "butane": 3.030}


def co2_factor(fuel_type: str) -> float:
    """Tonnes of CO2 from a tonne of fuel."""
    if fuel_type not in CO2_FACTORS:
        raise UnknownNameError(f'fuel_type "{fuel_type}" is not known. Use one of {", ".join(CO2_FACTORS)}.')
    return CO2_FACTORS[fuel_type]


def eu_fuel(fuel_type: str) -> EuFuel:
    if fuel_type not in EU_FUELS:
        raise UnknownNameError(f'fuel_type "{fuel_type}" has no EU factors here. Use one of {", ".join(EU_FUELS)}.')
    return EU_FUELS[fuel_type]
