"""A ship as a desk knows her."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Dimensions:
    """In the units of `estimate_derivatives`, which checks them."""

    length: float
    beam: float
    draft: float
    block_coefficient: float
    trim: float
    rudder_area_ratio: float
