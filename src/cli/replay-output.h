// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_CLI_REPLAY_OUTPUT_H
#define IDLE_CLI_REPLAY_OUTPUT_H

#include "base/json.h"

#include "ns3/idle-procedure.h"

namespace ns3::idle
{

/// @return the simulated changes of cell beside the logged ones; empty if the scenario has no log
std::string ReplayText(const Scenario& scenario, const RunResult& result);

/// Adds the same as the member "replay", if the scenario has a log.
void AddReplayJson(const Scenario& scenario, const RunResult& result, Json::Members& members);

} // namespace ns3::idle

#endif // IDLE_CLI_REPLAY_OUTPUT_H
