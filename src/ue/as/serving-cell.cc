// SPDX-License-Identifier: GPL-2.0-only

#include "ue/as/serving-cell.h"

#include "ue/as/rules/gsm-rules.h"

namespace ns3::idle
{

void
ServingCell::Take(Track track, SystemInformation si, const TimingProfile& timing)
{
    m_track = std::move(track);
    m_track.untilSample = 0;
    m_heard = true;
    m_failedCycles = 0;
    m_signallingCounter = SignallingCounterStart(si.broadcast->drx);
    m_negativeSince.reset();
    m_failingSince.reset();
    Update(std::move(si), timing);
}

void
ServingCell::Update(SystemInformation si, const TimingProfile& timing)
{
    m_si = std::move(si);
    m_track.own = m_si.broadcast;
    m_track.pace = timing.ServingPace(m_track.carrier.rat, m_si.broadcast->drx);
    m_track.values.limits = OwnLimits(*m_si.broadcast);
    m_track.s = ComputeS(m_track.carrier, m_track.level, m_track.quality, m_track.values.limits);
}

void
ServingCell::Measure(const HeardCells& signals, const Receiver& receiver, Duration now)
{
    const auto signal = std::find_if(signals.begin(), signals.end(), [this](const Heard& each) {
        return IsSameCell(m_track, each);
    });
    m_heard = signal != signals.end() && signal->decodable;
    // RSSI needs no decoding.
    if (m_heard || (signal != signals.end() && m_track.carrier.rat == Rat::Gsm))
    {
        SampleIfDue(m_track, *signal, receiver, now);
    }
    else
    {
        MeasureSilence();
    }
    if (!(m_track.carrier.rat == Rat::Gsm ? HasFailedOnGsm(now) : HasFailed()))
    {
        m_failingSince.reset();
    }
    else if (!m_failingSince)
    {
        m_failingSince = now;
    }
}

void
ServingCell::MeasureSilence()
{
    if (m_track.carrier.rat == Rat::Gsm)
    {
        // The mean sinks to the bottom of the scale of TS 45.008 8.1.4.
        constexpr Dbm rssiFloor = -110;
        m_track.level = m_track.filter.Add({rssiFloor, m_track.quality}, m_track.pace).level;
        m_track.s =
            ComputeS(m_track.carrier, m_track.level, m_track.quality, m_track.values.limits);
        return;
    }
    m_track.filter.Clear();
    m_track.level = -INFINITE_DB;
    m_track.quality = -INFINITE_DB;
    m_track.s = {-INFINITE_DB, -INFINITE_DB};
}

/// TS 25.133 4.2.2.1, TS 36.133 4.2.2.1.
bool
ServingCell::HasFailed()
{
    m_failedCycles = IsFulfilled(m_track.s) ? 0 : m_failedCycles + 1;
    return m_failedCycles > 0 && m_failedCycles >= CyclesToFail(m_si.broadcast->drx);
}

/// TS 45.008 6.5 and 6.6.2.
bool
ServingCell::HasFailedOnGsm(Duration now)
{
    const int start = SignallingCounterStart(m_si.broadcast->drx);
    m_signallingCounter = std::clamp(m_signallingCounter + (m_heard ? 1 : -4), 0, start);
    if (m_track.s.srxlev >= 0)
    {
        m_negativeSince.reset();
    }
    else if (!m_negativeSince)
    {
        m_negativeSince = now;
    }
    return m_signallingCounter == 0 || (m_negativeSince && now - *m_negativeSince >= GSM_HOLD);
}

bool
ServingCell::IsUsable() const
{
    return m_track.carrier.rat == Rat::Gsm ? !m_failingSince : IsFulfilled(m_track.s);
}

std::optional<Reason>
ServingCell::WhyLost(Duration now) const
{
    const Rat rat = m_track.carrier.rat;
    if (!m_failingSince || now - *m_failingSince < RescueTime(rat))
    {
        return std::nullopt;
    }
    if (rat == Rat::Gsm && m_signallingCounter == 0)
    {
        return Reason{ReasonCode::SignallingFailure};
    }
    return Lasting(m_heard ? WhyUnfulfilled(m_track.s, rat) : Reason{ReasonCode::SignalLost},
                   RescueTime(rat));
}

} // namespace ns3::idle
