// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_CELL_ATTRIBUTES_TEXT_ATTRIBUTE_H
#define IDLE_CELL_ATTRIBUTES_TEXT_ATTRIBUTE_H

#include "ns3/idle-cell.h"
#include "ns3/type-id.h"

#include <functional>
#include <string>

namespace ns3::idle
{

/**
 * An attribute that is written as in a scenario file ("4", "30s", "none"), or given as
 * a DoubleValue, IntegerValue, UintegerValue, BooleanValue or TimeValue.
 */
template <typename Owner>
struct TextAttributeOf
{
    std::string name;
    std::string help;
    std::string allowed; ///< in words
    bool isTime{false};  ///< ns-3's own way of writing a time is understood too
    std::function<bool(const std::string&)> accepts;
    std::function<void(Owner&, const std::string&)> set;
    std::function<std::string(const Owner&)> get;
};

using TextAttribute = TextAttributeOf<Cell>;

/// Until it is set, the attribute leaves its object alone. @param showDefault asked only when shown
void AddTextAttribute(TypeId& tid,
                      TextAttributeOf<ObjectBase> attribute,
                      std::function<std::string()> showDefault);

/// @return the PLMNs of a list, each MCC-MNC or a number of table 6.2; none if any is wrong
std::vector<Plmn> ParsePlmnList(const std::string& text);

/// Until it is set, the attribute leaves a cell as DefaultCellConfig() made it.
void AddTextAttribute(TypeId& tid, Rat rat, TextAttribute attribute);

} // namespace ns3::idle

#endif // IDLE_CELL_ATTRIBUTES_TEXT_ATTRIBUTE_H
