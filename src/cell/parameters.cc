// SPDX-License-Identifier: GPL-2.0-only

#include "cell/parameters.h"

#include "base/number-text.h"
#include "base/quantity.h"
#include "base/words.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::idle
{
namespace
{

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

std::string
ParameterInfo::NormalSpelling(std::string_view text, bool flagsAsBits) const
{
    std::string word = FoldWord(text);
    for (const std::string_view infinity : {".inf", "infinity", "infinite", "\u221E"})
    {
        if (const size_t place = word.find(infinity); place <= 1)
        {
            word.replace(place, infinity.size(), "inf");
        }
    }
    for (const ParameterWord& known : words)
    {
        if (SameWord(known.text, word) || "+" + std::string(known.text) == word)
        {
            return std::string(known.text);
        }
    }
    if (kind == ParameterKind::Flag)
    {
        const bool isBit = flagsAsBits && (word == "0" || word == "1");
        if (const auto flag = isBit ? word == "1" : ParseSpelledFlag(text))
        {
            return *flag ? "true" : "false";
        }
    }
    if (kind == ParameterKind::Time)
    {
        if (const auto time = ParseSpelledTime(text))
        {
            return FormatDuration(*time);
        }
    }
    // Qhcs is in dB or in dBm, as the quality measure has it.
    const auto number = key == "q_hcs" && !ParseQuantity(text, unit) ? ParseQuantity(text, "dB")
                                                                     : ParseQuantity(text, unit);
    return number ? FormatNumber(*number) : Shortened(text, 60);
}

std::optional<Dbm>
ParameterInfo::AsSignalledCode(std::string_view text, Rat rat) const
{
    if (key != "q_rx_lev_min" && key != "rxlev_access_min")
    {
        return std::nullopt;
    }
    const std::optional<double> code = ParseQuantity(text);
    if (!code || *code != std::floor(*code))
    {
        return std::nullopt;
    }
    if (rat == Rat::Gsm && *code >= 0 && *code <= 63)
    {
        return *code - 111; // TS 45.008 8.1.4
    }
    if (rat == Rat::Eutra && *code >= -70 && *code <= -22)
    {
        return 2 * *code; // TS 36.331 6.3.4
    }
    if (TechnologyOf(rat) == AccessTechnology::Utran && *code >= -60 && *code <= -13)
    {
        return 2 * *code + 1; // TS 25.331 10.3.2.3
    }
    return std::nullopt;
}

ParameterValue
ParameterInfo::Parse(const ParameterUse& use, std::string_view text) const
{
    for (const ParameterWord& word : words)
    {
        if (word.text == text)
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
