// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_LISTS_H
#define IDLE_BASE_LISTS_H

#include <algorithm>
#include <functional>
#include <iterator>

namespace ns3::idle
{

/// @return whether a list holds a value
template <typename List, typename Value>
bool
Contains(const List& list, const Value& value)
{
    return std::find(list.begin(), list.end(), value) != list.end();
}

/// Takes a value out of a list.
template <typename List, typename Value>
void
Erase(List& list, const Value& value)
{
    list.erase(std::remove(list.begin(), list.end(), value), list.end());
}

/// Takes out of a list each value for which the predicate holds, asking about them in order.
template <typename List, typename Predicate>
void
EraseIf(List& list, Predicate predicate)
{
    list.erase(std::remove_if(list.begin(), list.end(), std::ref(predicate)), list.end());
}

/// @return the first value of a list for which the predicate holds, or null
template <typename List, typename Predicate>
auto*
FindIf(List& list, Predicate predicate)
{
    const auto found = std::find_if(std::begin(list), std::end(list), predicate);
    return found == std::end(list) ? nullptr : &*found;
}

} // namespace ns3::idle

#endif // IDLE_BASE_LISTS_H
