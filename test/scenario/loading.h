// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SCENARIO_LOADING_H
#define IDLE_TEST_SCENARIO_LOADING_H

#include "scenario/description.h"
#include "scenario/document/settings.h"

#include "ns3/idle-error.h"
#include "ns3/idle-scenario.h"

#include <gtest/gtest.h>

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

/// @return the message with which loading fails
template <typename Load>
std::string
ErrorOf(Load load)
{
    try
    {
        load();
    }
    catch (const InputError& error)
    {
        return error.what();
    }
    return "no error";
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

#define EXPECT_MENTIONS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

#endif // IDLE_TEST_SCENARIO_LOADING_H
