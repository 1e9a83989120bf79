// SPDX-License-Identifier: GPL-2.0-only

#include "procedure/listed.h"

#include "base/lists.h"

#include <algorithm>

namespace ns3::idle
{
namespace
{

template <typename Value>
bool
Agrees(const std::optional<Value>& wanted, const Value& shown)
{
    return !wanted || *wanted == shown;
}

std::string
LineName(Plmn plmn, std::optional<AccessTechnology> technology)
{
    return plmn.ToString() + (technology ? " (" + std::string(ToString(*technology)) + ")" : "");
}

/// @return the key of the first detail in which a line differs, or null
const char*
WrongDetail(const WantedNetwork& wanted, const ListedNetwork& line)
{
    const std::pair<const char*, bool> details[] = {
        {"name", Agrees(wanted.name, line.name)},
        {"information", Agrees(wanted.information, line.information)},
        {"user_list", Agrees(wanted.onUserList, line.onUserList)},
        {"operator_list", Agrees(wanted.onOperatorList, line.onOperatorList)},
        {"forbidden", Agrees(wanted.forbidden, line.forbidden)},
    };
    for (const auto& [key, agrees] : details)
    {
        if (!agrees)
        {
            return key;
        }
    }
    return nullptr;
}

bool
Matches(const WantedNetwork& entry, const ListedNetwork& line)
{
    return entry.plmn == line.plmn && Agrees(entry.technology, line.technology);
}

/// @return whether the line would be right at another place in the list
bool
HasPlace(const NetworksCondition& wanted, const ListedNetwork& line)
{
    return wanted.others ||
           std::any_of(wanted.groups.begin(), wanted.groups.end(), [&](const auto& group) {
               return std::any_of(group.begin(), group.end(), [&](const WantedNetwork& entry) {
                   return Matches(entry, line);
               });
           });
}

std::string
FirstDifference(const NetworksCondition& wanted, const std::vector<ListedNetwork>& shown)
{
    std::vector<WantedNetwork> open; // the rest of the group being matched
    std::vector<Plmn> covered;       // wanted with no technology, so further lines don't count
    auto next = wanted.groups.begin();
    for (const ListedNetwork& line : shown)
    {
        if (open.empty() && next != wanted.groups.end())
        {
            open = *next++;
        }
        const auto match = std::find_if(open.begin(), open.end(), [&](const WantedNetwork& entry) {
            return Matches(entry, line);
        });
        if (match == open.end())
        {
            if (Contains(covered, line.plmn) || (open.empty() && wanted.others))
            {
                continue;
            }
            return LineName(line.plmn, line.technology) +
                   (open.empty() || !HasPlace(wanted, line)
                        ? " should not be there"
                        : " comes before " + LineName(open[0].plmn, open[0].technology));
        }
        if (const char* key = WrongDetail(*match, line))
        {
            return LineName(line.plmn, line.technology) + " has the wrong `" + key + "`";
        }
        if (!match->technology)
        {
            covered.push_back(line.plmn);
        }
        open.erase(match);
    }
    open = open.empty() && next != wanted.groups.end() ? *next : open;
    return open.empty() ? "" : LineName(open[0].plmn, open[0].technology) + " is missing";
}

} // namespace

std::string
CompareNetworks(const NetworksCondition& wanted, const std::vector<ListedNetwork>& shown)
{
    const std::string difference = FirstDifference(wanted, shown);
    std::string lines;
    for (size_t i = 0; !difference.empty() && i < shown.size(); ++i)
    {
        lines += (i == 0 ? "" : ", ") + LineName(shown[i].plmn, shown[i].technology);
    }
    return difference.empty() ? "" : "in the list [" + lines + "], " + difference;
}

std::string
CompareCsgs(const CsgsCondition& wanted, const std::vector<ListedCsg>& shown)
{
    std::vector<ListedCsg> rest = shown;
    for (const WantedCsg& entry : wanted.csgs)
    {
        const std::string name = "CSG " + std::to_string(entry.id);
        const auto line = std::find_if(rest.begin(), rest.end(), [&](const ListedCsg& listed) {
            return listed.csg.id == entry.id && Agrees(entry.plmn, listed.csg.plmn);
        });
        if (line == rest.end())
        {
            return name + " is missing from the list";
        }
        if (!Agrees(entry.name, line->name))
        {
            return name + " is listed as '" + line->name + "'";
        }
        if (!Agrees(entry.member, line->member))
        {
            return name + " is listed as " + (line->member ? "allowed" : "not allowed");
        }
        rest.erase(line);
    }
    return rest.empty() || wanted.others
               ? ""
               : "CSG " + std::to_string(rest[0].csg.id) + " should not be listed";
}

} // namespace ns3::idle
