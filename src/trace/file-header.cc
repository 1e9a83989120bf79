// SPDX-License-Identifier: GPL-2.0-only

#include "trace/file-header.h"

#include "base/number-text.h"
#include "base/words.h"

#include <algorithm>
#include <array>

namespace ns3::idle
{
namespace
{

constexpr std::array<std::string_view, 3> TRACE_LEVEL_NAMES{"results", "events", "measurements"};

} // namespace

std::string
ModuleVersion()
{
    return IDLE_MOBILITY_VERSION;
}

std::string
Ns3Version()
{
    return IDLE_NS3_VERSION;
}

std::string
ToString(TraceLevel level)
{
    return std::string(TRACE_LEVEL_NAMES.at(static_cast<size_t>(level)));
}

std::optional<TraceLevel>
ParseTraceLevel(std::string_view name)
{
    for (size_t i = 0; i < TRACE_LEVEL_NAMES.size(); ++i)
    {
        if (TRACE_LEVEL_NAMES[i] == name)
        {
            return static_cast<TraceLevel>(i);
        }
    }
    return std::nullopt;
}

std::optional<SweptNumber>
ParseSweptNumber(std::string_view typed)
{
    const std::string plain = WithPlainDashes(typed);
    const std::string_view text = plain;
    if (const auto time = ParseDuration(text))
    {
        return SweptNumber{ToSeconds(*time), "s"};
    }
    const size_t end = std::min(text.find_first_of(" d"), text.size());
    const auto units = text.substr(std::min(text.find('d'), text.size()));
    const auto value = ParseNumber(text.substr(0, end));
    // Leading zeros mark a name, such as cell "01".
    const bool padded = end > 1 && text[0] == '0' && text[1] != '.';
    if (!value || padded || (end < text.size() && units != "dB" && units != "dBm"))
    {
        return std::nullopt;
    }
    return SweptNumber{*value, std::string(units)};
}

uint32_t
Points::Count() const
{
    return static_cast<uint32_t>(values.size());
}

std::string
Points::Describe(uint32_t point) const
{
    std::string text;
    for (size_t i = 0; i < paths.size(); ++i)
    {
        text += (i > 0 ? ", " : "") + paths[i] + "=" + values.at(point).at(i);
    }
    return text;
}

std::vector<SweptNumber>
Points::Numbers(size_t path) const
{
    std::vector<SweptNumber> numbers;
    for (const auto& point : values)
    {
        const auto number = ParseSweptNumber(point.at(path));
        if (!number || (!numbers.empty() && number->units != numbers.front().units))
        {
            return {};
        }
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace ns3::idle
