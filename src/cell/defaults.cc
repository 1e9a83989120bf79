// SPDX-License-Identifier: GPL-2.0-only

#include "base/data-table.h"
#include "cell/parameter-rows.h"
#include "radio/bands.h"
#include "radio/test-channels.h"

#include "ns3/idle-error.h"

namespace ns3::idle
{
namespace
{

/// The defaults of TS 34.108 6.1 and TS 36.508 4.4.3, less those that would surprise a newcomer.
Broadcast
ReferenceBroadcast(Rat rat)
{
    using namespace std::chrono_literals;
    Broadcast broadcast;
    if (rat == Rat::Eutra)
    {
        broadcast.qRxLevMin = -106;
        broadcast.priority = 4;
        return broadcast;
    }
    broadcast.periodicUpdate = 3h;
    broadcast.qHyst = rat == Rat::UtraFdd ? 2 : 0;
    broadcast.utra.mbsfnOnly = rat == Rat::UtraImb;
    if (rat == Rat::Gsm)
    {
        broadcast.qRxLevMin = -100;
        broadcast.tReselection = 5s;
    }
    return broadcast;
}

/// Applies the rows of table 6.1 that speak of the cell's RAT or of the test method.
void
ApplyDefaultTable(CellConfig& config, char method)
{
    static const auto table = ReadDataTable("table-6.1", "key,applies_to,value");
    const Rat rat = config.carrier.rat;
    for (const TableRow& row : table)
    {
        const Parameter<CellConfig>* parameter = FindParameter(CellParameters(), row.fields[0]);
        if (!parameter || !parameter->set)
        {
            throw SystemError(row.place + ": unknown key '" + row.fields[0] + "'");
        }
        const std::string& scope = row.fields[1];
        // IMB is built on the FDD downlink, and is measured as that is.
        const RatSet rats = scope == "fdd" ? rows::FDD | rows::IMB : scope == "tdd" ? rows::TDD : 0;
        const bool applies =
            scope == "all" || scope == std::string{"method "} + method || (rats & SetOf(rat)) != 0;
        const ParameterUse* use = parameter->UseOn(rat);
        if (applies && use)
        {
            parameter->set(config, parameter->Parse(*use, row.fields[2]));
        }
    }
}

CellConfig
MakeDefaultConfig(Rat rat)
{
    const TestChannel channel = FindTestChannel({rat, 1, {}, {}});
    CellConfig config;
    config.carrier = channel.carrier;
    config.level = channel.level;
    config.broadcast = ReferenceBroadcast(rat);
    config.broadcast.plmns = {TestPlmns().front()};
    ApplyDefaultTable(config, 'C');
    return config;
}

} // namespace

CellConfig
DefaultCellConfig(Rat rat)
{
    static std::array<std::optional<CellConfig>, EVERY_RAT.size()> configs;
    std::optional<CellConfig>& config = configs.at(static_cast<size_t>(rat));
    if (!config)
    {
        config = MakeDefaultConfig(rat);
    }
    return *config;
}

bool
DefaultImsiAttach(char method)
{
    CellConfig config = DefaultCellConfig(Rat::UtraFdd);
    ApplyDefaultTable(config, method);
    return config.broadcast.imsiAttach;
}

} // namespace ns3::idle
