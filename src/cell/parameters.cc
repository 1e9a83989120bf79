// SPDX-License-Identifier: GPL-2.0-only

#include "cell/parameters.h"

#include "base/number-text.h"
#include "base/words.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::idle
{
namespace
{

/// YAML and the specifications spell infinity in several ways.
std::string_view
UsualSpelling(std::string_view text)
{
    if (text == ".inf" || text == "+.inf" || text == "+inf" || text == "infinity")
    {
        return "inf";
    }
    return text == "-.inf" || text == "-infinity" ? "-inf" : text;
}

std::string
FormatAmount(ParameterKind kind, double amount)
{
    return kind == ParameterKind::Time ? FormatDuration(Duration{std::llround(amount * 1e6)})
                                       : FormatNumber(amount);
}

bool
HasRange(ParameterKind kind)
{
    return kind == ParameterKind::Integer || kind == ParameterKind::Real ||
           kind == ParameterKind::Time;
}

std::optional<double>
ParseAmount(ParameterKind kind, std::string_view text)
{
    if (kind != ParameterKind::Time)
    {
        return HasRange(kind) ? ParseNumber(text) : std::nullopt;
    }
    const auto duration = text == "0" ? Duration{0} : ParseDuration(text);
    return duration ? std::optional{ToSeconds(*duration)} : std::nullopt;
}

} // namespace

std::string
ParameterInfo::AttributeName() const
{
    return CamelCase(key);
}

const ParameterUse*
ParameterInfo::UseOn(Rat rat, std::optional<Rat> target) const
{
    for (const ParameterUse& use : uses)
    {
        if ((use.rats & SetOf(rat)) != 0 && (!target || (use.targets & SetOf(*target)) != 0))
        {
            return &use;
        }
    }
    return nullptr;
}

bool
ParameterInfo::Allows(const ParameterUse& use, ParameterValue value) const
{
    if (value && HasRange(kind) && *value >= use.min && *value <= use.max)
    {
        return kind != ParameterKind::Integer || *value == std::floor(*value);
    }
    return std::any_of(words.begin(), words.end(), [&](const ParameterWord& word) {
        return word.value == value;
    });
}

std::string
ParameterInfo::Describe(const ParameterUse& use) const
{
    std::string text;
    if (HasRange(kind))
    {
        text = kind == ParameterKind::Integer ? "a whole number from "
               : kind == ParameterKind::Time  ? "a time from "
                                              : "";
        text += FormatAmount(kind, use.min) + " to " + FormatAmount(kind, use.max);
        text += unit.empty() || kind == ParameterKind::Time ? "" : " " + std::string{unit};
        text += words.empty() ? "" : ",";
    }
    for (const ParameterWord& word : words)
    {
        text += (text.empty() ? "" : " or ") + std::string{word.text};
    }
    return text;
}

ParameterValue
ParameterInfo::Parse(const ParameterUse& use, std::string_view text) const
{
    const std::string_view spelling = UsualSpelling(text);
    for (const ParameterWord& word : words)
    {
        if (word.text == spelling)
        {
            return word.value;
        }
    }
    const std::optional<double> amount = ParseAmount(kind, text);
    if (!amount || !Allows(use, amount))
    {
        const bool lacksUnit = kind == ParameterKind::Time && ParseNumber(text);
        throw InputError(std::string{key} + " must be " + Describe(use) + ", not '" +
                         std::string{text} + (lacksUnit ? "', which has no unit" : "'"));
    }
    return amount;
}

std::string
ParameterInfo::Format(ParameterValue value) const
{
    for (const ParameterWord& word : words)
    {
        if (word.value == value)
        {
            return std::string{word.text};
        }
    }
    return value ? FormatAmount(kind, *value) : "none";
}

} // namespace ns3::idle
