// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_DATA_TABLE_H
#define IDLE_BASE_DATA_TABLE_H

#include <string>
#include <string_view>
#include <vector>

namespace ns3::idle
{

/// A line of a file under data/tables.
struct TableRow
{
    std::string place; ///< the file and line, for errors
    std::vector<std::string> fields;

    /// @throw SystemError unless the field is a number
    double Number(size_t column) const;
};

/**
 * Reads data/tables/NAME.csv: lines of `#` comments, a line of headings, then rows with no quoting.
 *
 * @throw SystemError if the file is missing, or its headings or a row's length differ
 */
std::vector<TableRow> ReadDataTable(const std::string& name, std::string_view headings);

} // namespace ns3::idle

#endif // IDLE_BASE_DATA_TABLE_H
