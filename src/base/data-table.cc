// SPDX-License-Identifier: GPL-2.0-only

#include "base/data-table.h"

#include "base/data-directory.h"
#include "base/number-text.h"
#include "base/words.h"

#include "ns3/idle-error.h"

#include <fstream>

namespace ns3::idle
{

double
TableRow::Number(size_t column) const
{
    const auto number = ParseNumber(fields[column]);
    if (!number)
    {
        throw SystemError(place + ": '" + fields[column] + "' is not a number");
    }
    return *number;
}

std::vector<TableRow>
ReadDataTable(const std::string& name, std::string_view headings)
{
    const std::string path = (DataDirectory() / "tables" / (name + ".csv")).string();
    const size_t columns = SplitText(headings, ',').size();
    std::ifstream file(path);
    std::vector<TableRow> rows;
    bool headed = false;
    std::string line;
    for (int number = 1; std::getline(file, line); ++number)
    {
        line.erase(line.find_last_not_of('\r') + 1);
        if (line.empty() || line[0] == '#')
        {
            continue;
        }
        TableRow row{path + ":" + std::to_string(number), SplitText(line, ',')};
        if (headed ? row.fields.size() != columns : line != headings)
        {
            throw SystemError(row.place + ": expected the columns " + std::string{headings});
        }
        if (headed)
        {
            rows.push_back(std::move(row));
        }
        headed = true;
    }
    if (rows.empty())
    {
        throw SystemError(path + ": cannot read the module's table");
    }
    return rows;
}

} // namespace ns3::idle
