// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ue-watch.h"

#include "base/clock.h"
#include "base/lists.h"
#include "cell/air.h"

#include <algorithm>

namespace ns3::idle
{
namespace
{

bool
AdmitsCard(const Broadcast& cell, Plmn plmn, const std::optional<Usim>& usim)
{
    if (cell.barred || cell.reservedForOperator || !Contains(cell.plmns, plmn))
    {
        return false;
    }
    if (!cell.csg || cell.csg->mode == CsgMode::Hybrid)
    {
        return true;
    }
    const CsgIdentity csg{plmn, cell.csg->id};
    return usim && (Contains(usim->allowedCsgs, csg) || Contains(usim->operatorCsgs, csg));
}

/// Levels of two RATs cannot be compared, and a priority is meant to outweigh a level.
bool
IsRival(const CellConfig& cell, const CellConfig& serving)
{
    return cell.carrier == serving.carrier ||
           (cell.carrier.rat == serving.carrier.rat &&
            cell.broadcast.priority == serving.broadcast.priority);
}

} // namespace

std::string
LayerName(const LayerKey& layer)
{
    return std::string(ToString(layer.first)) + "-" + std::to_string(layer.second);
}

Ptr<UeWatch>
UeWatch::Attach(Ue& ue, const FigureOptions& options, const std::shared_ptr<PopulationTally>& tally)
{
    const auto watch = Create<UeWatch>();
    watch->m_ue = &ue;
    watch->m_options = options;
    watch->m_tally = tally;
    watch->m_settled = std::max(Clock(), options.warmUp);
    watch->m_on = ue.GetCampingState() != CampingState::Off;
    watch->m_served = ue.GetDisplay().service == Service::Normal;
    watch->SetCell(ue.GetServingCell());
    ue.TraceConnectWithoutContext("Camp", MakeCallback(&UeWatch::OnCamp, watch));
    ue.TraceConnectWithoutContext("CampingState", MakeCallback(&UeWatch::OnState, watch));
    ue.TraceConnectWithoutContext("Access", MakeCallback(&UeWatch::OnAccess, watch));
    ue.TraceConnectWithoutContext("Display", MakeCallback(&UeWatch::OnDisplay, watch));
    return watch;
}

void
UeWatch::Settle()
{
    const Duration now = std::max(Clock(), m_settled);
    const double seconds = m_on ? ToSeconds(now - m_settled) : 0;
    m_tally->switchedOn += seconds;
    m_tally->outOfService += m_served ? 0 : seconds;
    *m_cellTime += seconds;
    m_settled = now;
}

void
UeWatch::SetCell(CellId cell)
{
    m_cell = cell;
    m_cellTime = &m_tally->noCell;
    if (cell != NO_CELL)
    {
        const Carrier& carrier = m_ue->GetEnvironment()->GetCell(cell)->GetConfig().carrier;
        m_cellTime = &m_tally->layers[{carrier.rat, carrier.arfcn}];
    }
}

void
UeWatch::OnCamp(const UeEvent& event)
{
    if (event.kind != EventKind::Camp || event.cell == m_cell)
    {
        return;
    }
    Settle();
    const Duration now = Clock();
    if (m_cell != NO_CELL && now >= m_options.warmUp)
    {
        ++m_tally->reselections;
        if (event.cell == m_left && now - m_reselected <= m_options.pingPongWindow)
        {
            ++m_tally->pingPongs;
        }
    }
    m_left = m_cell;
    m_reselected = now;
    SetCell(event.cell);
}

void
UeWatch::OnState(CampingState /* from */, CampingState to)
{
    Settle();
    m_on = to != CampingState::Off;
    if (to != CampingState::CampedNormally && to != CampingState::CampedOnAnyCell)
    {
        SetCell(NO_CELL);
    }
}

void
UeWatch::OnAccess(const Access& access)
{
    if (Clock() >= m_options.warmUp && (access.cause == AccessCause::Registration ||
                                        access.cause == AccessCause::InterRatReselection))
    {
        ++m_tally->registrations;
    }
}

void
UeWatch::OnDisplay(const Display& display)
{
    Settle();
    m_served = display.service == Service::Normal;
}

void
UeWatch::Sample()
{
    if (m_on)
    {
        ++m_tally->samples;
        m_tally->worseSamples += m_cell != NO_CELL && IsOnWorseCell() ? 1 : 0;
    }
}

bool
UeWatch::IsOnWorseCell() const
{
    const Ptr<RadioEnvironment> environment = m_ue->GetEnvironment();
    Listener listener{m_ue, m_ue->GetIndex()};
    const std::vector<Signal>& signals = Air::Of(*environment).Receive(listener, Clock());
    const auto own = std::find_if(signals.begin(), signals.end(), [&](const Signal& signal) {
        return signal.cell == m_cell;
    });
    const Dbm bar = own == signals.end() ? -INFINITE_DB : own->level + m_options.worseMargin;
    return std::any_of(signals.begin(), signals.end(), [&](const Signal& signal) {
        if (signal.level <= bar || !signal.acquirable)
        {
            return false;
        }
        const CellConfig& serving = environment->GetCell(m_cell)->GetConfig();
        const CellConfig& cell = environment->GetCell(signal.cell)->GetConfig();
        const Plmn plmn = m_ue->GetDisplay().plmn.value_or(serving.broadcast.plmns.front());
        return IsRival(cell, serving) && AdmitsCard(cell.broadcast, plmn, m_ue->GetConfig().usim);
    });
}

} // namespace ns3::idle
