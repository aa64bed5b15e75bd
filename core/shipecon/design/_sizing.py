"""The ship that meets an owner's requirements. Source: Park and Choi's program OPTBULK.

Every argument may be an array, and a whole study is then sized at once.
"""

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require, require_positive, unchecked
from shipecon.design._assumptions import Assumptions
from shipecon.design._freeboard import freeboard
from shipecon.design._hull import Hull, hold_volume, hull_form
from shipecon.design._power import power
from shipecon.design._ship import Ship, evaluate
from shipecon.design._weights import weights

_MOST_ROUNDS, _SETTLED = 200, 1e-11


def size_by_deadweight(
    deadweight: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    length_beam: ArrayLike,
    beam_draft: ArrayLike,
    block_coefficient: ArrayLike,
    assumptions: Assumptions,
) -> Ship:
    """A deadweight carrier: as long as her deadweight (t) needs, and as deep as the load line needs."""
    require_positive(deadweight=deadweight, length_beam=length_beam, beam_draft=beam_draft)
    deadweight, length_beam, beam_draft = floats(deadweight), floats(length_beam), floats(beam_draft)

    def shaped(length: FloatArray, depth_draft: FloatArray) -> Hull:
        draft = length / length_beam / beam_draft
        return Hull(length, length / length_beam, depth_draft * draft, draft, block_coefficient)

    depth_draft, change = floats(1.4), floats(np.inf)
    unit_displacement = shaped(floats(1), depth_draft).displacement
    length = np.cbrt(1.25 * deadweight / unit_displacement)
    for _ in range(_MOST_ROUNDS):
        with unchecked():  # only the last hull is judged, not those on the way to it
            hull = shaped(length, depth_draft)
            form = hull_form(length, hull.beam, hull.draft, block_coefficient, speed, assumptions)
            light_ship = weights(hull, power(form, assumptions).service, assumptions).light_ship
            load_line = freeboard(length, hull.depth, hull.draft, block_coefficient, assumptions)
            needed = np.cbrt((deadweight + light_ship) / unit_displacement)
            change = np.abs(needed / length - 1) + np.abs(load_line.spare / hull.depth)
        # A hull with no answer stays as it is, so that `evaluate` can say what is wrong with it.
        moving = change > _SETTLED
        if not moving.any():
            break
        length = np.where(moving, needed, length)
        depth_draft = np.where(moving, 1 + load_line.required / hull.draft, depth_draft)
    ship = evaluate(shaped(length, depth_draft), speed, distance, assumptions, nominal_size=deadweight)
    require(
        change < 1e-6,
        "No length gives a deadweight of {deadweight:,.0f} t at {speed:g} kn in this shape. Lower the speed.",
        deadweight=deadweight,
        speed=speed,
    )
    return ship


def size_by_volume(
    volume: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    length_beam: ArrayLike,
    beam_depth: ArrayLike,
    draft_depth: ArrayLike,
    block_coefficient: ArrayLike,
    assumptions: Assumptions,
) -> Ship:
    """A capacity carrier: as long as her hold volume (m³) needs. A lack of freeboard draws a warning."""
    require_positive(volume=volume, length_beam=length_beam, beam_depth=beam_depth)

    def shaped(length: FloatArray) -> Hull:
        beam = length / floats(length_beam)
        depth = beam / floats(beam_depth)
        return Hull(length, beam, depth, depth * floats(draft_depth), block_coefficient)

    # With her proportions fixed, the holds grow as the cube of the length.
    with unchecked():
        length = np.cbrt(floats(volume) / hold_volume(shaped(floats(1)), assumptions))
    return evaluate(shaped(length), speed, distance, assumptions, nominal_size=volume)
