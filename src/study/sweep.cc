// SPDX-License-Identifier: GPL-2.0-only

#include "study/sweep.h"

#include "base/lists.h"
#include "base/number-text.h"
#include "base/words.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ns3::idle
{
namespace
{

void
CheckPointCount(double count)
{
    if (count > static_cast<double>(MOST_SWEEP_POINTS))
    {
        throw InputError("a study may have at most " + std::to_string(MOST_SWEEP_POINTS) +
                         " sweep points");
    }
}

/// Splits at each comma that is not inside a YAML list, map or quoted text.
std::vector<std::string>
SplitSweptValues(const std::string& text)
{
    std::vector<std::string> items(1);
    int depth = 0;
    char quote = 0;
    for (const char letter : text)
    {
        if (letter == ',' && depth == 0 && quote == 0)
        {
            items.emplace_back();
            continue;
        }
        items.back() += letter;
        if (quote != 0)
        {
            quote = letter == quote ? '\0' : quote;
        }
        else if (letter == '"' || letter == '\'')
        {
            quote = letter;
        }
        else
        {
            depth += static_cast<int>(letter == '[' || letter == '{') -
                     static_cast<int>(letter == ']' || letter == '}');
        }
    }
    for (std::string& item : items)
    {
        item = std::string(Trimmed(item));
    }
    return items;
}

/// @return the values of FROM..TO:STEP, or the item alone if it is no range
std::vector<std::string>
ExpandRange(const std::string& item)
{
    const size_t dots = item.find("..");
    const auto from = ParseSweptNumber(Trimmed(item.substr(0, dots)));
    if (dots == std::string::npos || !from)
    {
        return {item};
    }
    const size_t colon = std::min(item.find(':', dots), item.size());
    const auto to = ParseSweptNumber(Trimmed(item.substr(dots + 2, colon - dots - 2)));
    const auto step = colon < item.size() ? ParseSweptNumber(Trimmed(item.substr(colon + 1)))
                                          : SweptNumber{1, from->units};
    const bool isTime = from->units == "s";
    if (!to || !step || isTime != (to->units == "s") || isTime != (step->units == "s"))
    {
        throw InputError("write a range as 0..8:2, or with a unit on each part, as 0s..1min:10s");
    }
    if (step->value == 0 || (step->value < 0 && to->value > from->value))
    {
        throw InputError("the step of " + item + " never reaches its end");
    }
    const double stride = std::copysign(step->value, to->value - from->value);
    const double count = std::floor((to->value - from->value) / stride + 1e-9) + 1;
    CheckPointCount(count);
    std::vector<std::string> values(static_cast<size_t>(count));
    for (size_t i = 0; i < values.size(); ++i)
    {
        // Rounding makes 3 * 0.1 the 0.3 that was meant.
        const double exact = from->value + static_cast<double>(i) * stride;
        values[i] = Rounded(exact, 9) + (isTime ? "s" : "");
    }
    return values;
}

std::vector<std::string>
ParseSweptValues(const std::string& text)
{
    std::vector<std::string> values;
    std::set<std::string> seen;
    for (const std::string& item : SplitSweptValues(text))
    {
        if (item.empty())
        {
            throw InputError("a value is empty");
        }
        for (const std::string& value : ExpandRange(item))
        {
            if (!seen.insert(value).second)
            {
                throw InputError("the value " + value + " comes twice");
            }
            values.push_back(value);
        }
        CheckPointCount(static_cast<double>(values.size()));
    }
    return values;
}

void
AddSweep(Points& grid, const std::string& sweep)
{
    const size_t equals = sweep.find('=');
    const std::string path(Trimmed(sweep.substr(0, equals)));
    if (equals == std::string::npos || path.empty())
    {
        throw InputError("write a sweep as PATH=V1,V2 or PATH=FROM..TO:STEP");
    }
    if (path == "point" || path == ".")
    {
        throw InputError("the HDF5 file has another use for that name");
    }
    if (Contains(grid.paths, path))
    {
        throw InputError("that path is swept twice");
    }
    const auto values = ParseSweptValues(sweep.substr(equals + 1));
    CheckPointCount(static_cast<double>(grid.Count() * values.size()));
    std::vector<std::vector<std::string>> points;
    for (const auto& point : grid.values)
    {
        for (const std::string& value : values)
        {
            points.emplace_back(point).push_back(value);
        }
    }
    grid.paths.push_back(path);
    grid.values = std::move(points);
}

} // namespace

Points
MakeGrid(const std::vector<std::string>& sweeps)
{
    Points grid;
    for (const std::string& sweep : sweeps)
    {
        try
        {
            AddSweep(grid, sweep);
        }
        catch (const InputError& error)
        {
            throw InputError("--sweep " + sweep + ": " + error.what());
        }
    }
    return grid;
}

} // namespace ns3::idle
