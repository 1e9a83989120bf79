// SPDX-License-Identifier: GPL-2.0-only

#include "ue/as/neighbours.h"

#include "base/lists.h"

namespace ns3::idle
{

Neighbours::Neighbours(Receiver& receiver, const LayerPlan& plan, const Admission& admission)
    : m_receiver(receiver),
      m_plan(plan),
      m_admission(admission)
{
}

void
Neighbours::Measure(const HeardCells& signals,
                    const Serving& serving,
                    const Track& servingTrack,
                    bool measureAll)
{
    bool anyGsm = false;
    auto track = m_tracks.begin();
    for (const Heard& signal : signals)
    {
        if (!signal.decodable || IsSameCell(servingTrack, signal))
        {
            continue;
        }
        while (track != m_tracks.end() && track->cell <= signal.cell && !IsSameCell(*track, signal))
        {
            track = m_tracks.erase(track);
        }
        if (track == m_tracks.end() || track->cell != signal.cell)
        {
            if (!signal.acquirable)
            {
                continue;
            }
            track = m_tracks.insert(track, Begin(signal));
        }
        Follow(*track, signal, NeedOf(*track, serving, measureAll), serving);
        anyGsm = anyGsm || signal.carrier.rat == Rat::Gsm;
        ++track;
    }
    m_tracks.erase(track, m_tracks.end());
    if (anyGsm)
    {
        MarkStrongestGsm(serving);
    }
}

Track
Neighbours::Begin(const Heard& signal) const
{
    Track track;
    track.cell = signal.cell;
    track.carrier = signal.carrier;
    track.pci = signal.pci;
    track.bias = m_receiver.BiasFor(signal);
    m_plan.Place(track, m_admission);
    return track;
}

Need
Neighbours::NeedOf(const Track& track, const Serving& serving, bool measureAll) const
{
    if (track.watched)
    {
        return Need::Measure;
    }
    if (track.dismissed != ReasonCode::None)
    {
        return Need::None;
    }
    // Qsearch_I is an order, where the other search thresholds are a leave to skip.
    const bool gated = serving.carrier.rat == Rat::Gsm && track.standing == Standing::Ranked;
    if (!gated && (measureAll || !m_receiver.GetOptions().skipOptionalMeasurements))
    {
        return Need::Measure;
    }
    return RulesOf(serving.carrier.rat).need(serving, track);
}

void
Neighbours::Follow(Track& track, const Heard& signal, Need need, const Serving& serving)
{
    track.acquirable = signal.acquirable;
    if (need == Need::None)
    {
        StopMeasuring(track, ReasonCode::NotMeasured);
        return;
    }
    if (!track.identified && signal.acquirable && track.amongStrongest)
    {
        track.identified = ++track.searched >= (need == Need::SlowSearch ? track.pace.slowSearch
                                                                         : track.pace.detection);
    }
    // A GSM carrier's level can be had before its cell is identified.
    const bool gsm = track.carrier.rat == Rat::Gsm;
    if (!track.identified && !(gsm && need == Need::Measure))
    {
        StopMeasuring(track, signal.acquirable ? ReasonCode::Searching : ReasonCode::TooWeak);
        return;
    }
    SampleIfDue(track, signal, m_receiver, serving.now);
    track.idle = track.identified && track.filter.IsReady(track.pace) ? ReasonCode::None
                                                                      : ReasonCode::Searching;

    // C2 needs the neighbour's own broadcast, and so does telling a member's CSG cell.
    const bool wantsOwn = gsm ? serving.carrier.rat == Rat::Gsm : !m_admission.whitelist.empty();
    if (wantsOwn && track.identified &&
        (!track.own ||
         serving.now - track.ownReadAt >= m_receiver.GetTiming().NeighbourBcchPeriod()))
    {
        Learn(track, m_receiver.Read(track.cell), serving.now);
    }
}

void
Neighbours::MarkStrongestGsm(const Serving& serving)
{
    const auto hasGsmLevel = [](const Track& track) {
        return track.carrier.rat == Rat::Gsm && !track.filter.IsEmpty();
    };
    for (Track& track : m_tracks)
    {
        if (!hasGsmLevel(track))
        {
            track.amongStrongest = true;
            continue;
        }
        const auto stronger =
            std::count_if(m_tracks.begin(), m_tracks.end(), [&](const Track& other) {
                return hasGsmLevel(other) &&
                       (other.level > track.level ||
                        (other.level == track.level && other.cell < track.cell));
            });
        track.amongStrongest = stronger < StrongestGsmCount(serving.carrier.rat);
        if (!track.amongStrongest)
        {
            track.idle = ReasonCode::NotAmongStrongest;
            track.penaltyStart.reset();
        }
        else if (serving.carrier.rat == Rat::Gsm && !track.penaltyStart)
        {
            track.penaltyStart = serving.now; // timer T of TS 45.008 6.4
        }
    }
}

void
Neighbours::Replan()
{
    for (Track& track : m_tracks)
    {
        m_plan.Place(track, m_admission);
    }
}

void
Neighbours::Learn(Track& track, const SystemInformation& si, Duration now)
{
    track.own = si.broadcast;
    track.ownReadAt = now;
    track.member = JudgeBroadcast(si, m_admission).member;
    m_plan.Place(track, m_admission);
}

std::optional<Track>
Neighbours::Remove(CellId cell)
{
    Track* found = Find(cell);
    if (!found)
    {
        return std::nullopt;
    }
    std::optional<Track> track{std::move(*found)};
    m_tracks.erase(m_tracks.begin() + (found - m_tracks.data()));
    return track;
}

void
Neighbours::Insert(Track track)
{
    if (!Find(track.cell))
    {
        const auto place = std::find_if(m_tracks.begin(), m_tracks.end(), [&](const Track& other) {
            return other.cell > track.cell;
        });
        m_tracks.insert(place, std::move(track));
    }
}

void
Neighbours::Suspend()
{
    for (Track& track : m_tracks)
    {
        StopMeasuring(track, ReasonCode::Searching);
        track.metSince.reset();
    }
}

void
Neighbours::Clear()
{
    m_tracks.clear();
}

Track*
Neighbours::Find(CellId cell)
{
    return FindIf(m_tracks, [cell](const Track& track) { return track.cell == cell; });
}

} // namespace ns3::idle
