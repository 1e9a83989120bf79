// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"
#include "base/number-text.h"
#include "base/text-table.h"
#include "base/words.h"
#include "cli/command.h"
#include "radio/test-channels.h"
#include "ue/faults.h"

#include "ns3/idle-scenario.h"

#include <fnmatch.h>
#include <iostream>

namespace ns3::idle
{
namespace
{

bool
HoldsPattern(const std::string& text, const std::string& pattern)
{
    return fnmatch(("*" + pattern + "*").c_str(), text.c_str(), FNM_CASEFOLD) == 0;
}

ExitStatus
ExecuteList(const Arguments& arguments)
{
    const std::string pattern = arguments.Text("PATTERN");
    TextTable table("ll");
    std::string json;
    for (const std::string& id : ListProcedures())
    {
        const Scenario scenario = Scenario::Load(id);
        if (!HoldsPattern(id, pattern) && !HoldsPattern(scenario.GetTitle(), pattern))
        {
            continue;
        }
        table.Add({id, scenario.GetTitle() + " (" + JoinText(scenario.GetVariants()) + ")"});
        json += Json::Object({{"id", id},
                              {"title", scenario.GetTitle()},
                              {"variants", Json::Strings(scenario.GetVariants())}})
                    .Text() +
                "\n";
    }
    if (json.empty())
    {
        Warn("no procedure has '" + pattern + "' in its id or title");
    }
    std::cout << (arguments.Has("--json") ? json : table.Text());
    return EXIT_DONE;
}

Json
ChannelJson(const TestChannel& entry)
{
    Json::Members members{{"table", entry.table},
                          {"rat", ToString(entry.carrier.rat)},
                          {"band", entry.band},
                          {"channel", entry.channel},
                          {"level_dbm", entry.level},
                          {"printed", entry.printed},
                          {"arfcn", entry.carrier.arfcn},
                          {"mhz", entry.carrier.khz / 1000.0}};
    if (!entry.misprint.empty())
    {
        members.emplace_back("misprint", entry.misprint);
    }
    return Json::Object(members);
}

std::string
RegionsText(const Carrier& carrier)
{
    std::vector<std::string> regions;
    for (const int region : ItuRegions(carrier.rat, BandName(carrier)))
    {
        regions.push_back(std::to_string(region));
    }
    return JoinText(regions);
}

ExitStatus
ExecuteChannels(const Arguments& arguments)
{
    TextTable table("lllrrrrrll");
    table.Add({"table",
               "RAT",
               "band",
               "channel",
               "level/dBm",
               "printed",
               "downlink",
               "MHz",
               "ITU regions"});
    std::string json;
    for (const TestChannel& entry : ListTestChannels())
    {
        const bool isGap = !entry.gap.empty();
        table.Add({entry.table,
                   std::string(ToString(entry.carrier.rat)),
                   entry.band,
                   std::to_string(entry.channel),
                   isGap ? "" : FormatNumber(entry.level),
                   isGap ? entry.gap : std::to_string(entry.printed),
                   isGap ? "" : std::to_string(entry.carrier.arfcn),
                   isGap ? "" : Decimals(entry.carrier.khz / 1000.0, 1),
                   isGap ? "" : RegionsText(entry.carrier),
                   entry.misprint});
        json += isGap ? "" : ChannelJson(entry).Text() + "\n";
    }
    std::cout << (arguments.Has("--json") ? json : table.Text());
    return EXIT_DONE;
}

ExitStatus
ExecuteFaults(const Arguments& arguments)
{
    TextTable table("ll");
    std::string json;
    for (const Fault& fault : AllFaults())
    {
        table.Add({std::string(fault.name), std::string(fault.description)});
        json +=
            Json::Object({{"name", fault.name}, {"description", fault.description}}).Text() + "\n";
    }
    std::cout << (arguments.Has("--json") ? json : table.Text());
    return EXIT_DONE;
}

} // namespace

Command
ListCommand()
{
    return {"list",
            "List the built-in procedures",
            {"idlesim list 34.123-1/6.1.2", "idlesim list barred --json"},
            {{"PATTERN", "", "only those with this in their id or title; * and ? are wildcards"},
             JsonOption()},
            ExecuteList};
}

Command
ChannelsCommand()
{
    return {"channels",
            "Show the test channels of TS 34.123-1, tables 6.3 to 6.7",
            {"idlesim channels | grep 'GSM 850'"},
            {JsonOption()},
            ExecuteChannels};
}

Command
FaultsCommand()
{
    return {"faults",
            "List the defects that --fault can give the UE",
            {"idlesim faults --json"},
            {JsonOption()},
            ExecuteFaults};
}

} // namespace ns3::idle
