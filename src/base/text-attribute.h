// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_TEXT_ATTRIBUTE_H
#define IDLE_BASE_TEXT_ATTRIBUTE_H

#include "ns3/object-base.h"
#include "ns3/type-id.h"

#include <functional>
#include <string>

namespace ns3::idle
{

/**
 * An attribute that is written as in a scenario file ("4", "30s", "none"), or given as
 * a DoubleValue, IntegerValue, UintegerValue, BooleanValue or TimeValue. Unlike ns-3's own
 * checkers, it says what it allows when it refuses a value.
 */
template <typename Owner>
struct TextAttribute
{
    std::string name;
    std::string help;
    std::string allowed; ///< in words
    std::function<bool(const std::string&)> accepts{};
    bool isTime{false}; ///< ns-3's own way of writing a time is understood too
    std::function<void(Owner&, const std::string&)> set{};
    std::function<std::string(const Owner&)> get{};
};

/// Until it is set, the attribute leaves its object alone. @param showDefault asked only when shown
void AddTextAttribute(TypeId& tid,
                      TextAttribute<ObjectBase> attribute,
                      std::function<std::string()> showDefault);

/// The same for an attribute of a subclass.
template <typename Owner>
void
AddTextAttribute(TypeId& tid,
                 const TextAttribute<Owner>& attribute,
                 std::function<std::string()> showDefault)
{
    TextAttribute<ObjectBase> general{attribute.name,
                                      attribute.help,
                                      attribute.allowed,
                                      attribute.accepts,
                                      attribute.isTime};
    general.set = [set = attribute.set](ObjectBase& owner, const std::string& text) {
        set(dynamic_cast<Owner&>(owner), text);
    };
    general.get = [get = attribute.get](const ObjectBase& owner) {
        return get(dynamic_cast<const Owner&>(owner));
    };
    AddTextAttribute(tid, std::move(general), std::move(showDefault));
}

/// While one exists, text attributes are not set, so Config::SetDefault has no part in new objects.
class AttributeSuspension
{
  public:
    AttributeSuspension();
    ~AttributeSuspension();
    AttributeSuspension(const AttributeSuspension&) = delete;
    AttributeSuspension& operator=(const AttributeSuspension&) = delete;
};

} // namespace ns3::idle

#endif // IDLE_BASE_TEXT_ATTRIBUTE_H
