"""Rebuilds all the sea data. Needs npm and `pip install -e .[sea-data]`; finished stages are kept in build/sea.

python -m tools.sea_data
"""

from collections import Counter

import numpy as np
import shapely
from tools.sea_data import coast, ecas, files, network, ports, sources, voyage_tables, waters, world_map
from tools.sea_data.approaches import Ways, approaches
from tools.sea_data.stages import SHIPPED
from tools.sea_data.zones import zone_of

PORT_HEADINGS = (
    "name,country,latitude,longitude,rank,at_sea,zone,eca,eca_from,overland,source,number,locodes,aliases,other_names"
)


def port_row(port: ports.Entry, ways: Ways, areas: list[ecas.Area]) -> list[object]:
    area = next((area for area in areas if shapely.contains_xy(area.shape, *port.position)), None)
    return [
        port.name,
        port.country,
        *port.position[::-1].tolist(),
        port.rank,
        int(port.at_sea),
        zone_of(port),
        *((area.name, area.since) if area else ("", "")),
        round(min(way.overland for way in ways.out)) if ways.out else "",
        port.source,
        port.number,
        *(";".join(dict.fromkeys(names)) for names in (port.locodes, port.aliases, port.other_names)),
    ]


def main() -> None:
    land = coast.land_of(sources.atlas("land-10m.json"))
    sea = waters.open_sea(coast.grown(land), waters.drawn("gate", "wall", "area"), waters.drawn("lane"))
    lanes = waters.lane_steps(waters.drawn("lane"), waters.drawn("gate"))
    entries = ports.all_ports()
    positions = np.array([port.position for port in entries])
    ways = approaches(positions, sea, land, waters.drawn("gate", "wall", "area", "lane"), lanes.positions)
    if stranded := [port.name for port, its in zip(entries, ways, strict=True) if port.rank != "index" and not its.out]:
        print(f"Draw a lane to these ports of ours, or correct them: {', '.join(stranded)}.")

    graph, ways_out = network.joined(sea, lanes, waters.drawn("meridian"), ways)
    others = network.through_home_waters(graph, ways_out) + network.to_neighbours(graph, ways_out, ways)
    files.write(SHIPPED / "network.npz", files.as_npz(network.packed(graph, ways_out + others)))
    areas = ecas.areas()
    rows = [port_row(port, its, areas) for port, its in zip(entries, ways, strict=True)]
    files.write(SHIPPED / "ports.csv", files.as_csv(PORT_HEADINGS, rows))
    names = ports.countries()
    countries = [(code, ";".join(names[code])) for code in sorted({port.country for port in entries})]
    files.write(SHIPPED / "countries.csv", files.as_csv("code,names", countries))

    print(f"{len(graph.positions):,} nodes, {len(graph.ends):,} edges")
    print(f"{len(entries):,} ports, {sum(bool(its.out) for its in ways):,} with a way to the sea")
    print("Positions:", dict(Counter(port.source for port in entries)))
    world_map.main()
    voyage_tables.main()


if __name__ == "__main__":
    main()
