// SPDX-License-Identifier: GPL-2.0-only

#include "base/quantity.h"

#include "base/number-text.h"
#include "base/words.h"

#include <algorithm>
#include <utility>

namespace ns3::idle
{
namespace
{

/// @return the length of the digits, marks and exponent with which a text begins
size_t
NumberLength(const std::string& text)
{
    const auto skip = [&](const char* characters, size_t from) {
        return std::min(text.find_first_not_of(characters, from), text.size());
    };
    const size_t mantissa = skip("0123456789.,", 0);
    if (mantissa == text.size() || (text[mantissa] != 'e' && text[mantissa] != 'E'))
    {
        return mantissa;
    }
    return skip("0123456789", skip("+-", mantissa + 1));
}

bool
CouldPartThousands(const std::string& digits, size_t comma)
{
    return comma >= 1 && comma <= 3 && digits[0] != '0' && digits.size() == comma + 4;
}

} // namespace

std::optional<Quantity>
SplitQuantity(std::string_view text)
{
    std::string rest = WithPlainDashes(Trimmed(text));
    const bool negative = !rest.empty() && rest[0] == '-';
    if (negative || (!rest.empty() && rest[0] == '+'))
    {
        rest = std::string(Trimmed(std::string_view(rest).substr(1)));
    }
    std::string digits = rest.substr(0, NumberLength(rest));
    if (const size_t comma = digits.find(','); comma != digits.npos)
    {
        if (CouldPartThousands(digits, comma) || comma + 1 == digits.size())
        {
            return std::nullopt;
        }
        digits[comma] = '.';
    }
    const std::optional<double> number = ParseNumber(digits);
    if (!number)
    {
        return std::nullopt;
    }
    return Quantity{negative ? 0 - *number : *number,
                    FoldWord(std::string_view(rest).substr(digits.size()))};
}

std::optional<double>
ParseQuantity(std::string_view text, std::string_view unit)
{
    const std::optional<Quantity> quantity = SplitQuantity(text);
    if (quantity && (quantity->unit.empty() || SameWord(quantity->unit, unit)))
    {
        return quantity->number;
    }
    return std::nullopt;
}

std::optional<Duration>
ParseSpelledTime(std::string_view text)
{
    static constexpr std::pair<std::string_view, std::string_view> SPELLINGS[] = {
        {"msec", "ms"},
        {"millisecond", "ms"},
        {"sec", "s"},
        {"second", "s"},
        {"min", "min"},
        {"minute", "min"},
        {"hr", "h"},
        {"hour", "h"},
    };
    std::optional<Quantity> quantity = SplitQuantity(text);
    if (!quantity)
    {
        return std::nullopt;
    }
    for (const auto& [spelling, unit] : SPELLINGS)
    {
        if (quantity->unit == spelling || quantity->unit == std::string(spelling) + "s")
        {
            quantity->unit = unit;
        }
    }
    return ParseDuration(FormatNumber(quantity->number) + " " + quantity->unit);
}

std::optional<bool>
ParseSpelledFlag(std::string_view text)
{
    const std::string word = FoldWord(text);
    if (word == "true" || word == "yes" || word == "y" || word == "on")
    {
        return true;
    }
    if (word == "false" || word == "no" || word == "n" || word == "off")
    {
        return false;
    }
    return std::nullopt;
}

} // namespace ns3::idle
