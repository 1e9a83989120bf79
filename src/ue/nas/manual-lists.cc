// SPDX-License-Identifier: GPL-2.0-only

#include "ue/nas/manual-lists.h"

#include "base/lists.h"

namespace ns3::idle
{
namespace
{

bool
IsOnSelector(const std::vector<PlmnEntry>& selector, Plmn plmn)
{
    return std::any_of(selector.begin(), selector.end(), [plmn](const PlmnEntry& entry) {
        return entry.plmn == plmn;
    });
}

} // namespace

const NetworkName*
FindName(const Usim& usim, Plmn plmn)
{
    const auto& names = usim.networkNames;
    return FindIf(names, [plmn](const NetworkName& name) { return name.plmn == plmn; });
}

std::vector<ListedNetwork>
ListNetworks(std::vector<Network> ordered, const Usim& usim)
{
    // Any order is a random one, so the UE may put its RPLMN first among the high-quality ones.
    const auto isDrawn = [](const Network& network) {
        return network.place.preference == Preference::HighQuality;
    };
    const auto drawn = std::find_if(ordered.begin(), ordered.end(), isDrawn);
    std::stable_partition(drawn,
                          std::find_if_not(drawn, ordered.end(), isDrawn),
                          [&](const Network& network) { return network.plmn == usim.rplmn; });

    std::vector<ListedNetwork> list;
    for (const Network& network : ordered)
    {
        const bool lesserHome = network.place.preference == Preference::Home &&
                                network.place.entry != ordered.front().place.entry;
        if (lesserHome && !usim.showAllEhplmns)
        {
            continue;
        }
        const NetworkName* name = FindName(usim, network.plmn);
        list.push_back({network.plmn,
                        network.technology,
                        name ? name->name : "",
                        name ? name->information : "",
                        IsOnSelector(usim.userPlmns, network.plmn) ||
                            Contains(usim.plmnSelector, network.plmn),
                        IsOnSelector(usim.operatorPlmns, network.plmn),
                        IsForbidden(usim, network.plmn)});
    }
    return list;
}

std::vector<ListedCsg>
ListCsgs(const FoundCells& cells)
{
    std::vector<ListedCsg> list;
    for (const FoundCell& cell : cells)
    {
        if (cell.obstacle || !cell.si.broadcast->csg)
        {
            continue;
        }
        const Csg& csg = *cell.si.broadcast->csg;
        for (Plmn plmn : cell.si.broadcast->plmns)
        {
            const CsgIdentity identity{plmn, csg.id};
            if (std::none_of(list.begin(), list.end(), [&](const ListedCsg& entry) {
                    return entry.csg == identity;
                }))
            {
                list.push_back({identity, csg.name, false});
            }
        }
    }
    return list;
}

} // namespace ns3::idle
