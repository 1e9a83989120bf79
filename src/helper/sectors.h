// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_HELPER_SECTORS_H
#define IDLE_HELPER_SECTORS_H

#include "ns3/idle-sites.h"

namespace ns3::idle
{

/// @return an antenna for each sector, clockwise; a single null one for a single sector
std::vector<Ptr<AntennaModel>> CreateSectorAntennas(const Sectors& sectors);

} // namespace ns3::idle

#endif // IDLE_HELPER_SECTORS_H
