// SPDX-License-Identifier: GPL-2.0-only

// What PlmnSelection does when a scan has found no suitable cell.

#include "base/lists.h"
#include "ue/nas/plmn-selection.h"

#include <utility>

namespace ns3::idle
{

/// Limited service on any cell, or none, and another scan after a pause. TS 25.304 5.2.8 and 5.2.9.
void
PlmnSelection::SettleForLess(const Survey& survey)
{
    Camping& camping = m_ue.camping;
    Admission admission = Admit(std::nullopt);
    admission.whitelist.clear();
    const CellWish wish{Category::Acceptable,
                        TechnologyOrder(nullptr, {}, std::nullopt),
                        NO_CELL,
                        std::nullopt};
    const FoundCell* cell = SelectCell(survey.cells, wish, admission);
    const Reason obstacle = FindObstacle(survey, cell);
    FoundCells forEmergency;
    if (!cell && m_emergency)
    {
        forEmergency = Search({nullptr, false, false, true});
        cell = SelectCell(forEmergency, wish, admission);
    }
    const bool moves = cell && !camping.IsCamped();
    if (moves || obstacle.code != m_obstacle.code)
    {
        ReportPassedOver(survey.cells, cell, wish, admission);
    }
    m_obstacle = obstacle;
    if (m_ue.registration.IsUsimValid())
    {
        SetState(PlmnState::A4WaitForPlmns, PlmnState::M3NotOnPlmn);
    }
    else
    {
        SetState(PlmnState::A6NoSim, PlmnState::M5NoSim);
    }
    camping.SetAdmission(std::move(admission));
    if (!camping.IsCamped())
    {
        camping.Leave(CampingState::AnyCellSelection, {});
    }
    if (moves)
    {
        Reason reason =
            ReasonAbout(ReasonCode::AnyCell, cell->si.broadcast->plmns.front(), cell->level);
        reason.limit = cell->s.srxlev;
        camping.Camp(*cell, CampingState::CampedOnAnyCell, reason);
    }
    const TimingProfile& timing = m_ue.receiver.GetTiming();
    m_scan.Start(timing.RescanPause() + timing.FullScanTime());
}

/// @return why there is no normal service, given the best acceptable cell, if there is one
Reason
PlmnSelection::FindObstacle(const Survey& survey, const FoundCell* acceptable) const
{
    if (!acceptable)
    {
        return survey.cells.empty()
                   ? Reason{ReasonCode::NoCell}
                   : Lasting(survey.cells.front().obstacle.value_or(Reason{}), Duration::zero());
    }
    if (!m_ue.registration.IsUsimValid())
    {
        return {m_ue.card.Read() ? ReasonCode::InvalidUsim : ReasonCode::NoUsim};
    }
    const std::vector<Plmn>& plmns = acceptable->si.broadcast->plmns;
    if (IsManual() && !(m_selected && Contains(plmns, *m_selected)))
    {
        return {ReasonCode::AwaitingUser};
    }
    const Plmn plmn = IsManual() ? *m_selected : plmns.front();
    return m_ue.forbidden.IsPlmnForbidden(plmn) ? ReasonAbout(ReasonCode::ForbiddenPlmn, plmn)
                                                : JudgeFound(*acceptable, Admit(plmn)).reason;
}

} // namespace ns3::idle
