// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_QUANTITY_H
#define IDLE_BASE_QUANTITY_H

#include "ns3/idle-units.h"

#include <optional>
#include <string>
#include <string_view>

namespace ns3::idle
{

/// A number as people write it, and what follows it.
struct Quantity
{
    double number{0}; ///< always finite
    std::string unit; ///< in lower case; empty if there is none
};

/**
 * Takes any dash for a minus, and a decimal comma unless it could part thousands, as in "1,280".
 *
 * @return the parts of a text such as "-70 dBm", or nothing if it begins with no number
 */
std::optional<Quantity> SplitQuantity(std::string_view text);

/// @return the number in a text that has this unit or none, or else nothing
std::optional<double> ParseQuantity(std::string_view text, std::string_view unit = {});

/// @return the time in a text such as "2 min", "1,28 S" or "30 seconds", or nothing
std::optional<Duration> ParseSpelledTime(std::string_view text);

/// @return the value of true, false, yes, no, y, n, on or off in any letter case, or nothing
std::optional<bool> ParseSpelledFlag(std::string_view text);

} // namespace ns3::idle

#endif // IDLE_BASE_QUANTITY_H
