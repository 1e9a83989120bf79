// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"

#include <nlohmann/json.hpp>

namespace ns3::idle
{

Json::Json(std::string_view text)
    : m_text(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace))
{
}

Json::Json(const std::string& text)
    : Json(std::string_view(text))
{
}

Json::Json(const char* text)
    : Json(std::string_view(text))
{
}

Json::Json(bool flag)
    : m_text(flag ? "true" : "false")
{
}

Json::Json(double number)
    : m_text(nlohmann::json(number).dump())
{
}

Json
Json::Object(const Members& members)
{
    std::string text;
    for (const auto& [name, value] : members)
    {
        text += (text.empty() ? "" : ", ") + Json(name).m_text + ": " + value.m_text;
    }
    Json object;
    object.m_text = "{" + text + "}";
    return object;
}

Json
Json::Array(const std::vector<Json>& items)
{
    std::string text;
    for (const Json& item : items)
    {
        text += (text.empty() ? "" : ", ") + item.m_text;
    }
    Json array;
    array.m_text = "[" + text + "]";
    return array;
}

Json
Json::Strings(const std::vector<std::string>& texts)
{
    return Array(texts, [](const std::string& text) { return text; });
}

const std::string&
Json::Text() const
{
    return m_text;
}

std::string
ValidUtf8(const std::string& text)
{
    return nlohmann::json::parse(Json(text).Text()).get<std::string>();
}

} // namespace ns3::idle
