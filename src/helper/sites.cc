// SPDX-License-Identifier: GPL-2.0-only

#include "helper/sectors.h"

#include "ns3/abort.h"
#include "ns3/double.h"
#include "ns3/idle-sites.h"
#include "ns3/object-factory.h"
#include "ns3/parabolic-antenna-model.h"

#include <array>
#include <cmath>

namespace ns3::idle
{

std::vector<Vector>
SitePositions(const HexGrid& grid)
{
    NS_ABORT_MSG_UNLESS(grid.spacing > 0 && std::isfinite(grid.spacing),
                        "The spacing of a HexGrid must be above 0, not " << grid.spacing);
    NS_ABORT_MSG_IF(grid.sites == 0, "A HexGrid must have at least one site");

    // A ring is walked in lattice steps along x and along the line 60 degrees from it.
    constexpr std::array<std::pair<int, int>, 6> sides{
        {{-1, 1}, {-1, 0}, {0, -1}, {1, -1}, {1, 0}, {0, 1}}};
    std::vector<Vector> positions{grid.centre};
    for (int ring = 1; positions.size() < grid.sites; ++ring)
    {
        int along = ring;
        int up = 0;
        for (int step = 0; step < 6 * ring; ++step)
        {
            positions.emplace_back(grid.centre.x + grid.spacing * (along + up / 2.0),
                                   grid.centre.y + grid.spacing * up * std::sqrt(3.0) / 2,
                                   grid.centre.z);
            along += sides[step / ring].first;
            up += sides[step / ring].second;
        }
    }
    positions.resize(grid.sites);
    return positions;
}

Ptr<AntennaModel>
CreateSectorAntenna(double azimuth, double beamwidth, Db frontToBack)
{
    NS_ABORT_MSG_UNLESS(std::isfinite(azimuth), "A sector's azimuth must be a number of degrees");
    NS_ABORT_MSG_UNLESS(beamwidth > 0 && beamwidth <= 180,
                        "A sector's beamwidth must be above 0 and at most 180 degrees, not "
                            << beamwidth);
    NS_ABORT_MSG_UNLESS(frontToBack >= 0,
                        "A sector's frontToBack must be 0 dB or more, not " << frontToBack);
    // ns-3 counts anticlockwise from +x.
    return CreateObjectWithAttributes<ParabolicAntennaModel>(
        "Orientation",
        DoubleValue(std::remainder(90 - azimuth, 360)),
        "Beamwidth",
        DoubleValue(beamwidth),
        "MaxAttenuation",
        DoubleValue(frontToBack));
}

std::vector<Ptr<AntennaModel>>
CreateSectorAntennas(const Sectors& sectors)
{
    NS_ABORT_MSG_IF(sectors.count == 0, "A site must have at least one sector");
    std::vector<Ptr<AntennaModel>> antennas(sectors.count);
    for (uint32_t i = 0; sectors.count > 1 && i < sectors.count; ++i)
    {
        antennas[i] = CreateSectorAntenna(sectors.azimuth + 360.0 * i / sectors.count,
                                          sectors.beamwidth,
                                          sectors.frontToBack);
    }
    return antennas;
}

} // namespace ns3::idle
