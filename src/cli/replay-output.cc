// SPDX-License-Identifier: GPL-2.0-only

#include "cli/replay-output.h"

#include "base/number-text.h"
#include "base/text-table.h"
#include "procedure/replay.h"
#include "scenario/description.h"

namespace ns3::idle
{
namespace
{

template <typename Camp>
std::optional<Duration>
TimeOfCamp(const std::optional<Camp>& camp)
{
    return camp ? std::optional(camp->time) : std::nullopt;
}

std::string
TenthsOrDash(std::optional<Duration> time)
{
    return time ? Decimals(ToSeconds(*time), 1) : "-";
}

Json
SecondsOrNull(std::optional<Duration> time)
{
    return time ? Json(ToSeconds(*time)) : Json();
}

std::string
ReplayTotals(const Replay& replay)
{
    TextTable table("lrl");
    table.Add({"logged changes of cell",
               std::to_string(replay.logged),
               std::to_string(replay.handovers) + " known to be handovers"});
    table.Add({"simulated changes of cell",
               std::to_string(replay.simulated),
               std::to_string(replay.simulated - replay.forced) + " by reselection, " +
                   std::to_string(replay.forced) + " forced by the loss of a cell"});
    table.Add({"in both, within " + std::to_string(MATCHING_WINDOW.count()) + " s",
               std::to_string(replay.matched),
               replay.medianLag ? "median lag " + TenthsOrDash(replay.medianLag) + " s" : ""});
    if (replay.compared.count() > 0)
    {
        table.Add({"time on the logged cell",
                   Decimals(100 * ToSeconds(replay.agreed) / ToSeconds(replay.compared), 1) + " %",
                   "of " + TenthsOrDash(replay.compared) + " s"});
    }
    return table.Text("  ");
}

} // namespace

std::string
ReplayText(const Scenario& scenario, const RunResult& result)
{
    const std::vector<LoggedCamp>& log = DescriptionOf(scenario).loggedCamps;
    if (log.empty())
    {
        return {};
    }
    const Replay replay = CompareWithLog(log, result);
    TextTable table("lrlrrl");
    table.Add({"to cell", "logged/s", "", "simulated/s", "lag/s", "reason"});
    for (const CellChangePair& change : replay.changes)
    {
        table.Add({scenario.GetCellName(change.cell),
                   TenthsOrDash(TimeOfCamp(change.logged)),
                   change.logged && change.logged->connected ? "handover" : "",
                   TenthsOrDash(TimeOfCamp(change.simulated)),
                   TenthsOrDash(change.Lag()),
                   change.simulated ? std::string(ToString(change.simulated->reason.code)) +
                                          (change.IsByRule() ? "" : " (forced)")
                                    : ""});
    }
    return (replay.changes.empty() ? "" : table.Text("  ") + "\n") + ReplayTotals(replay) +
           "\n  The UE hears only cells that the log has, around the times that it has them.\n\n";
}

void
AddReplayJson(const Scenario& scenario, const RunResult& result, Json::Members& members)
{
    const std::vector<LoggedCamp>& log = DescriptionOf(scenario).loggedCamps;
    if (log.empty())
    {
        return;
    }
    const auto changeJson = [&](const CellChangePair& change) {
        return Json::Object(
            {{"cell", scenario.GetCellName(change.cell)},
             {"logged_s", SecondsOrNull(TimeOfCamp(change.logged))},
             {"handover", change.logged && change.logged->connected},
             {"simulated_s", SecondsOrNull(TimeOfCamp(change.simulated))},
             {"forced", change.simulated && !change.IsByRule()},
             {"lag_s", SecondsOrNull(change.Lag())},
             {"reason",
              change.simulated ? Json(ToString(change.simulated->reason.code)) : Json()}});
    };
    const Replay replay = CompareWithLog(log, result);
    members.emplace_back("replay",
                         Json::Object({{"logged", replay.logged},
                                       {"handovers", replay.handovers},
                                       {"simulated", replay.simulated},
                                       {"forced", replay.forced},
                                       {"matched", replay.matched},
                                       {"median_lag_s", SecondsOrNull(replay.medianLag)},
                                       {"compared_s", ToSeconds(replay.compared)},
                                       {"agreed_s", ToSeconds(replay.agreed)},
                                       {"changes", Json::Array(replay.changes, changeJson)}}));
}

} // namespace ns3::idle
