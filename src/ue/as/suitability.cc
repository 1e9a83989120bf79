// SPDX-License-Identifier: GPL-2.0-only

#include "ue/as/suitability.h"

#include "base/lists.h"

namespace ns3::idle
{
namespace
{

constexpr Duration LONGEST_TBARRED = std::chrono::seconds{1280};

/// TS 25.304 5.2.6.1.4, TS 36.304 5.2.4.4 and 5.3.1.
constexpr Duration EXCLUSION_TIME = std::chrono::seconds{300};

/// No specification says when to look again at a barred GSM cell, or at one that fails its own S.
constexpr Duration SECOND_LOOK = std::chrono::seconds{30};

bool
IsReservedAgainst(const Broadcast& si, const Admission& admission)
{
    if (!si.reservedForOperator)
    {
        return si.utra.reservedForExtension;
    }
    const auto isHome = [](Plmn broadcast, Plmn home) { return broadcast.MatchesHome(home); };
    const std::vector<Plmn>& home = admission.operatorAccess;
    return std::find_first_of(si.plmns.begin(), si.plmns.end(), home.begin(), home.end(), isHome) ==
           si.plmns.end();
}

/// TS 25.304 5.3.1.1, TS 36.304 5.3.1, TS 43.022 3.5.2. @return whether the cell is barred
bool
JudgeBarring(const SystemInformation& cell, const Admission& admission, Suitability& result)
{
    const Broadcast& si = *cell.broadcast;
    if (cell.carrier.rat == Rat::Gsm)
    {
        result.reason = Lasting({ReasonCode::Barred}, SECOND_LOOK);
        return si.barred && !si.gsm.cellBarQualify;
    }
    if (!si.barred && !IsReservedAgainst(si, admission))
    {
        return false;
    }
    const bool eutra = cell.carrier.rat == Rat::Eutra;
    const bool closed = si.csg && si.csg->mode == CsgMode::Closed;
    const Duration utraTime = si.barred ? si.utra.tBarred : LONGEST_TBARRED;
    result.reason = Lasting({si.barred ? ReasonCode::Barred : ReasonCode::Reserved},
                            eutra ? EXCLUSION_TIME : utraTime);
    result.wholeCarrier = !closed && (!si.intraFreqReselection || (!eutra && !si.barred));
    return true;
}

/// @return why a cell is not suitable through one of its PLMNs that the UE may use, if it is not
std::optional<Reason>
WhyNotThrough(Plmn plmn, const SystemInformation& cell, const Admission& admission)
{
    const Broadcast& si = *cell.broadcast;
    if (cell.carrier.rat == Rat::Eutra && Contains(admission.forbiddenOnEutra, plmn))
    {
        return ReasonAbout(ReasonCode::NoPacketService, plmn);
    }
    if (Contains(admission.forbiddenAreas, AreaOf(cell, plmn)))
    {
        return ReasonAbout(ReasonCode::ForbiddenArea, plmn, si.area);
    }
    if (si.csg && si.csg->mode == CsgMode::Closed &&
        !Contains(admission.whitelist, CsgIdentity{plmn, si.csg->id}))
    {
        return ReasonAbout(ReasonCode::NotCsgMember, plmn, si.csg->id);
    }
    return std::nullopt;
}

} // namespace

Suitability
JudgeBroadcast(const SystemInformation& cell, const Admission& admission)
{
    const Broadcast& si = *cell.broadcast;
    Suitability result;
    result.plmn = si.plmns.front();
    if (JudgeBarring(cell, admission, result))
    {
        return result;
    }
    result.category = Category::Acceptable;
    result.reason = ReasonAbout(ReasonCode::OtherPlmn, result.plmn);
    for (Plmn plmn : admission.plmns)
    {
        if (!Contains(si.plmns, plmn))
        {
            continue;
        }
        const std::optional<Reason> obstacle = WhyNotThrough(plmn, cell, admission);
        if (!obstacle)
        {
            const bool member =
                si.csg && Contains(admission.whitelist, CsgIdentity{plmn, si.csg->id});
            return {Category::Suitable, plmn, member, {}, false};
        }
        result.reason = *obstacle;
    }
    result.reason.time = EXCLUSION_TIME;
    const bool closed = si.csg && si.csg->mode == CsgMode::Closed;
    result.wholeCarrier = cell.carrier.rat != Rat::Gsm && !closed;
    return result;
}

Suitability
JudgeCell(const SystemInformation& cell, const CriterionS& s, const Admission& admission)
{
    const Suitability result = JudgeBroadcast(cell, admission);
    if (result.category == Category::Unusable || IsFulfilled(s))
    {
        return result;
    }
    return {Category::Unusable,
            result.plmn,
            false,
            Lasting(WhyUnfulfilled(s, cell.carrier.rat), SECOND_LOOK),
            false};
}

} // namespace ns3::idle
