// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SUPPORT_RUN_FOR_H
#define IDLE_TEST_SUPPORT_RUN_FOR_H

#include "ns3/nstime.h"
#include "ns3/simulator.h"

namespace ns3::idle
{

/// Lets simulated time pass.
inline void
RunFor(const Time& time)
{
    Simulator::Stop(time);
    Simulator::Run();
}

} // namespace ns3::idle

#endif // IDLE_TEST_SUPPORT_RUN_FOR_H
