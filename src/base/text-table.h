// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_TEXT_TABLE_H
#define IDLE_BASE_TEXT_TABLE_H

#include <string>
#include <vector>

namespace ns3::idle
{

/// Rows of text, set in columns for a terminal.
class TextTable
{
  public:
    /// `alignment` has an 'l' or an 'r' for each column.
    explicit TextTable(std::string alignment);

    void Add(std::vector<std::string> row);

    /// @return the lines, each after `indent`
    std::string Text(const std::string& indent = {}) const;

  private:
    std::string m_alignment;
    std::vector<std::vector<std::string>> m_rows;
};

} // namespace ns3::idle

#endif // IDLE_BASE_TEXT_TABLE_H
