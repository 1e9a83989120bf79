// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SCENARIO_LOADING_H
#define IDLE_TEST_SCENARIO_LOADING_H

#include "scenario/description.h"
#include "scenario/document/settings.h"
#include "support/messages.h"

#include "ns3/idle-scenario.h"

namespace ns3::idle
{

/// @return options that pick a variant, and make settings written as PATH=VALUE
inline ScenarioOptions
Choosing(const std::string& variant, const std::vector<std::string>& settings = {})
{
    ScenarioOptions options;
    options.variant = variant;
    for (const std::string& setting : settings)
    {
        options.settings.push_back(reader::ParseSetting(setting));
    }
    return options;
}

inline Description
Described(const std::string& yaml, const ScenarioOptions& options = {})
{
    return DescriptionOf(Scenario::Parse(yaml, options, "s.yaml"));
}

inline std::string
Refusal(const std::string& yaml, const ScenarioOptions& options = {})
{
    return ErrorOf([&] { Described(yaml, options); });
}

/// @return a cell as it is after every `set` step
inline CellConfig
AfterSteps(const Description& description, CellId cell)
{
    CellConfig config = description.cells.at(cell);
    for (const ScenarioStep& step : description.steps)
    {
        for (const CellChange& change :
             step.As<SetStep>() ? step.As<SetStep>()->changes : std::vector<CellChange>{})
        {
            for (size_t i = 0; change.cell == cell && i < change.edits.size(); ++i)
            {
                change.edits[i](config);
            }
        }
    }
    return config;
}

} // namespace ns3::idle

#endif // IDLE_TEST_SCENARIO_LOADING_H
