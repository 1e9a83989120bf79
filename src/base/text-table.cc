// SPDX-License-Identifier: GPL-2.0-only

#include "base/text-table.h"

#include <algorithm>

namespace ns3::idle
{
namespace
{

/// @return the characters in a UTF-8 text
size_t
ShownWidth(const std::string& text)
{
    return static_cast<size_t>(std::count_if(text.begin(), text.end(), [](unsigned char byte) {
        return (byte & 0xC0U) != 0x80U;
    }));
}

} // namespace

TextTable::TextTable(std::string alignment)
    : m_alignment(std::move(alignment))
{
}

void
TextTable::Add(std::vector<std::string> row)
{
    row.resize(m_alignment.size());
    m_rows.push_back(std::move(row));
}

std::string
TextTable::Text(const std::string& indent) const
{
    std::vector<size_t> widths(m_alignment.size());
    for (const auto& row : m_rows)
    {
        for (size_t i = 0; i < row.size(); ++i)
        {
            widths[i] = std::max(widths[i], ShownWidth(row[i]));
        }
    }
    std::string text;
    for (const auto& row : m_rows)
    {
        std::string line = indent;
        for (size_t i = 0; i < row.size(); ++i)
        {
            const std::string padding(widths[i] - ShownWidth(row[i]), ' ');
            line += (m_alignment[i] == 'r' ? padding + row[i] : row[i] + padding) + "  ";
        }
        text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return text;
}

} // namespace ns3::idle
