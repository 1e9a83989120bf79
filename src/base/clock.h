// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_CLOCK_H
#define IDLE_BASE_CLOCK_H

#include "ns3/idle-units.h"
#include "ns3/nstime.h"
#include "ns3/simulator.h"

namespace ns3::idle
{

inline Duration
ToDuration(const Time& time)
{
    return Duration{time.GetMicroSeconds()};
}

inline Time
ToTime(Duration duration)
{
    return Time::FromInteger(static_cast<uint64_t>(duration.count()), Time::US);
}

/// @return the simulator's clock
inline Duration
Clock()
{
    return ToDuration(Simulator::Now());
}

} // namespace ns3::idle

#endif // IDLE_BASE_CLOCK_H
