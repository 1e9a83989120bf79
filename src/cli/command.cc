// SPDX-License-Identifier: GPL-2.0-only

#include "cli/command.h"

#include "base/number-text.h"

#include "ns3/idle-error.h"

#include <iostream>
#include <set>

namespace ns3::idle
{

Arguments::Arguments(std::map<std::string, std::vector<std::string>> values)
    : m_values(std::move(values))
{
}

bool
Arguments::Has(const std::string& name) const
{
    return !m_values.at(name).empty();
}

std::string
Arguments::Text(const std::string& name, const std::string& fallback) const
{
    return Has(name) ? m_values.at(name).back() : fallback;
}

std::vector<std::string>
Arguments::Texts(const std::string& name) const
{
    return m_values.at(name);
}

uint64_t
Arguments::Count(const std::string& name, uint64_t fallback, uint64_t least, uint64_t most) const
{
    if (!Has(name))
    {
        return fallback;
    }
    const std::string text = Text(name);
    const std::optional<uint64_t> number = ParseCount(text);
    if (!number || *number < least || *number > most)
    {
        throw InputError(name + " " + text + ": give a whole number from " + std::to_string(least) +
                         " to " + std::to_string(most));
    }
    return *number;
}

Option
JsonOption()
{
    return {"--json", "", "print one JSON object a line"};
}

void
Warn(const std::string& message)
{
    static std::set<std::string> given;
    if (given.insert(message).second)
    {
        std::cerr << "warning: " << message << "\n";
    }
}

} // namespace ns3::idle
