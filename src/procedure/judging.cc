// SPDX-License-Identifier: GPL-2.0-only

#include "procedure/judging.h"

#include "base/lists.h"
#include "base/number-text.h"
#include "procedure/listed.h"

namespace ns3::idle
{
namespace
{

std::string
InWords(Plmn plmn)
{
    return plmn.ToString();
}

template <typename Enum>
std::string
InWords(Enum value)
{
    return std::string(ToString(value));
}

/// @return "WHAT is X, not A or B" unless the value is allowed, as any is by an empty list
template <typename Value>
std::string
UnlessAllowed(const char* what, Value value, const std::vector<Value>& allowed)
{
    if (allowed.empty() || Contains(allowed, value))
    {
        return {};
    }
    std::string fault = what + (" is " + InWords(value)) + ", not ";
    for (size_t i = 0; i < allowed.size(); ++i)
    {
        fault += (i == 0 ? "" : " or ") + InWords(allowed[i]);
    }
    return fault;
}

std::string
UnlessShown(const char* what, const std::string& shown, const std::optional<std::string>& wanted)
{
    return !wanted || shown == *wanted ? "" : what + (" is '" + shown) + "', not '" + *wanted + "'";
}

} // namespace

Judge::Judge(const Description& description)
    : m_description(description)
{
}

void
Judge::NoteAccess(const Access& access)
{
    m_last = access;
}

CellId
Judge::LastCell() const
{
    return m_last ? m_last->cell : NO_CELL;
}

bool
Judge::Includes(const CellChoice& choice, CellId cell) const
{
    return cell != NO_CELL && (choice.all || (choice.lastAccess && cell == LastCell()) ||
                               Contains(choice.cells, cell));
}

bool
Judge::Tolerates(const AccessStep& step, const Access& access) const
{
    const bool specific = step.cells || !step.plmns.empty() || !step.causes.empty();
    return Includes(step.tolerate, access.cell) && !(specific && FaultOf(step, access).empty());
}

std::string
Judge::FaultOf(const AccessStep& step, const Access& access) const
{
    if (step.cells && !Includes(*step.cells, access.cell))
    {
        return "wrong cell: " + Name(access) + ", not on " + Name(step.cells);
    }
    if (const std::string fault = UnlessAllowed("its PLMN", access.plmn, step.plmns);
        !fault.empty())
    {
        return "wrong PLMN: " + Name(access) + ", but " + fault;
    }
    const std::string fault = UnlessAllowed("the cause", access.cause, step.causes);
    return fault.empty() ? fault : "wrong cause: on " + Name(access.cell) + " " + fault;
}

std::string
Judge::FaultOf(const WatchStep& step, const Display& display) const
{
    if (const auto* networks = std::get_if<NetworksCondition>(&step.condition))
    {
        return display.networks ? CompareNetworks(*networks, *display.networks)
                                : "no list of networks is presented";
    }
    if (const auto* csgs = std::get_if<CsgsCondition>(&step.condition))
    {
        return display.networks || !display.csgs.empty() ? CompareCsgs(*csgs, display.csgs)
                                                         : "no list of CSGs is presented";
    }
    if (const auto* mbsfn = std::get_if<MbsfnCondition>(&step.condition))
    {
        return FaultOf(*mbsfn, display);
    }
    return FaultOf(std::get<DisplayCondition>(step.condition), display);
}

std::string
Judge::FaultOf(const DisplayCondition& wanted, const Display& display) const
{
    std::string fault = UnlessAllowed("the service", display.service, wanted.services);
    if (fault.empty() && (wanted.plmnOfLastAccess || !wanted.plmns.empty()))
    {
        if (!display.plmn || (wanted.plmnOfLastAccess && !m_last))
        {
            return display.plmn ? "there has been no access" : "no PLMN is shown";
        }
        fault = UnlessAllowed("the PLMN shown",
                              *display.plmn,
                              wanted.plmnOfLastAccess ? std::vector{m_last->plmn} : wanted.plmns);
    }
    if (fault.empty() && wanted.technology)
    {
        fault =
            display.service == Service::None
                ? "there is no service"
                : UnlessAllowed("the access technology", display.technology, {*wanted.technology});
    }
    fault = fault.empty() ? UnlessShown("the name", display.networkName, wanted.name) : fault;
    return fault.empty() ? UnlessShown("the HNB name", display.hnbName, wanted.hnbName) : fault;
}

std::string
Judge::FaultOf(const MbsfnCondition& wanted, const Display& display) const
{
    const std::vector<std::string>& services = display.mbsfnServices;
    const bool received = Contains(services, wanted.service);
    const bool fromThere = !wanted.clusters || Includes(*wanted.clusters, display.cluster);
    if ((received && fromThere) == wanted.received)
    {
        return {};
    }
    return "service '" + wanted.service +
           (received ? "' is received from " + Name(display.cluster) : "' is not received");
}

std::string
Judge::Name(const std::optional<CellChoice>& choice) const
{
    if (!choice || choice->all)
    {
        return "any cell";
    }
    std::string names = choice->lastAccess ? "the cell of the access before" : "";
    for (const CellId cell : choice->cells)
    {
        names += (names.empty() ? "" : " or ") + Name(cell);
    }
    return names;
}

std::string
Judge::Name(const Access& access) const
{
    return "an access (" + InWords(access.cause) + ") on " + Name(access.cell);
}

std::string
Judge::Name(CellId cell) const
{
    return cell < m_description.cells.size() ? "cell " + m_description.cells[cell].name
                                             : "another cell";
}

std::string
InSeconds(Duration time)
{
    return Rounded(ToSeconds(time), 3) + " s";
}

} // namespace ns3::idle
