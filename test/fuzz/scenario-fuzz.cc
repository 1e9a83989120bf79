// SPDX-License-Identifier: GPL-2.0-only

#include "cell/parameters.h"
#include "scenario/description.h"
#include "scenario/document/settings.h"

#include "ns3/idle-error.h"
#include "ns3/idle-scenario.h"

#include <cstdlib>

using namespace ns3::idle;

/// Any text is refused with an InputError, or gives valid cells and a resolved text that loads.
/// A first line that begins with "#set " is a setting.
extern "C" int
LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const std::string text(reinterpret_cast<const char*>(data), size);
    std::optional<Scenario> scenario;
    try
    {
        ScenarioOptions options;
        if (text.rfind("#set ", 0) == 0)
        {
            options.settings.push_back(reader::ParseSetting(text.substr(5, text.find('\n') - 5)));
        }
        options.variant = Scenario::Parse(text, options).GetVariants().back();
        scenario = Scenario::Parse(text, options);
    }
    catch (const InputError&)
    {
        return 0;
    }
    for (const CellConfig& cell : DescriptionOf(*scenario).cells)
    {
        if (!FindMistake(cell).empty())
        {
            std::abort();
        }
    }
    if (Scenario::Parse(scenario->GetYaml()).GetSteps().size() != scenario->GetSteps().size())
    {
        std::abort();
    }
    return 0;
}
