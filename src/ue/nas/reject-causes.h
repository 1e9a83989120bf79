// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_UE_NAS_REJECT_CAUSES_H
#define IDLE_UE_NAS_REJECT_CAUSES_H

#include <cstdint>

namespace ns3::idle
{

/// TS 24.008 10.5.3.6 and TS 24.301 9.9.3.9.
enum RejectCause : uint8_t
{
    IMSI_UNKNOWN = 2,
    ILLEGAL_UE = 3,
    ILLEGAL_EQUIPMENT = 6,
    NO_SERVICES_ALLOWED = 8,
    PLMN_NOT_ALLOWED = 11,
    AREA_NOT_ALLOWED = 12,
    ROAMING_NOT_ALLOWED = 13,
    PACKET_SERVICE_NOT_ALLOWED = 14,
    NO_SUITABLE_CELLS = 15,
    NETWORK_FAILURE = 17,
    NOT_AUTHORIZED_FOR_CSG = 25,
};

} // namespace ns3::idle

#endif // IDLE_UE_NAS_REJECT_CAUSES_H
