// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_JSON_H
#define IDLE_BASE_JSON_H

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace ns3::idle
{

/// A JSON value to be written. It keeps nlohmann/json, which is slow to compile, in one file.
class Json
{
  public:
    /// null
    Json() = default;

    Json(std::string_view text);
    Json(const std::string& text);
    Json(const char* text);
    Json(bool flag);

    /// A number, or null if it is not finite.
    Json(double number);

    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    Json(Integer number)
        : m_text(std::to_string(number))
    {
    }

    template <typename Value>
    Json(const std::optional<Value>& value)
        : Json(value ? Json(*value) : Json())
    {
    }

    using Members = std::vector<std::pair<std::string, Json>>;

    /// @return an object with its members in this order
    static Json Object(const Members& members);

    static Json Array(const std::vector<Json>& items);

    /// @return an array of what `convert` makes of each item
    template <typename Items, typename Convert>
    static Json Array(const Items& items, Convert convert)
    {
        std::vector<Json> converted;
        converted.reserve(items.size());
        for (const auto& item : items)
        {
            converted.emplace_back(convert(item));
        }
        return Array(converted);
    }

    static Json Strings(const std::vector<std::string>& texts);

    /// @return the value on one line
    const std::string& Text() const;

  private:
    std::string m_text{"null"};
};

/// @return the text with U+FFFD in place of each byte that is not UTF-8
std::string ValidUtf8(const std::string& text);

} // namespace ns3::idle

#endif // IDLE_BASE_JSON_H
