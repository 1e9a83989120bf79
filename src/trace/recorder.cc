// SPDX-License-Identifier: GPL-2.0-only

#include "trace/recorder.h"

#include "base/clock.h"
#include "trace/listen.h"

#include "ns3/abort.h"
#include "ns3/idle-ue.h"

namespace ns3::idle
{
namespace
{

constexpr size_t ROWS_BEFORE_DRAIN = 8192;

template <typename State>
TimelineEntry
StateEntry(const Ue& ue, std::string_view kind, State from, State to)
{
    const std::string detail = std::string(ToString(from)) + " -> " + std::string(ToString(to));
    return {ue.GetIndex(), kind, {}, ToString(to), detail};
}

} // namespace

std::string
CellName(const Ue& ue, CellId cell)
{
    return cell == NO_CELL ? std::string() : ue.GetEnvironment()->GetCell(cell)->GetName();
}

void
FollowTimeline(Ptr<Ue> ue, const std::function<void(const TimelineEntry&)>& listener)
{
    // The UE owns these callbacks, so a counted pointer in them would keep it for ever.
    const Ue* source = PeekPointer(ue);
    Listen<const UeEvent&>(*ue, "Event", [=](const UeEvent& event) {
        listener({source->GetIndex(),
                  ToString(event.kind),
                  CellName(*source, event.cell),
                  ToString(event.reason.code),
                  Describe(event.reason)});
    });
    Listen<CampingState, CampingState>(*ue, "CampingState", [=](auto from, auto to) {
        listener(StateEntry(*source, "cell-state", from, to));
    });
    Listen<PlmnState, PlmnState>(*ue, "PlmnState", [=](auto from, auto to) {
        listener(StateEntry(*source, "plmn-state", from, to));
    });
}

Recorder::Recorder(TraceLevel level, RowVisitor drain)
    : m_level(level),
      m_drain(std::move(drain))
{
}

void
Recorder::Begin(uint32_t point, uint64_t run)
{
    m_point = point;
    m_run = run;
    m_passed = true;
}

void
Recorder::Watch(Ptr<Ue> ue, TraceLevel most)
{
    NS_ABORT_MSG_UNLESS(ue && ue->GetEnvironment(), "Install the UEs before tracing them");
    const TraceLevel level = std::min(m_level, most);
    if (level >= TraceLevel::Events)
    {
        FollowTimeline(ue, [this](const TimelineEntry& entry) { AddEntry(entry); });
    }
    if (level >= TraceLevel::Measurements)
    {
        Listen<const Measurement&>(*ue,
                                   "Measurement",
                                   [this, source = PeekPointer(ue)](const Measurement& sample) {
                                       AddMeasurement(*source, sample);
                                   });
    }
}

void
Recorder::AddStep(std::string_view step, std::string_view detail)
{
    if (m_level >= TraceLevel::Events)
    {
        TextPool& texts = m_rows.texts;
        m_rows.Of<StepRow>().push_back(
            {m_run, m_point, texts.Add(step), ToSeconds(Clock()), texts.Add(detail)});
    }
}

void
Recorder::AddCheck(std::string_view step,
                   bool passed,
                   Duration delay,
                   bool censored,
                   std::string_view cell)
{
    TextPool& texts = m_rows.texts;
    m_rows.Of<CheckRow>().push_back(
        {m_run, m_point, texts.Add(step), ToSeconds(delay), texts.Add(cell), passed, censored});
    m_passed = m_passed && passed;
}

void
Recorder::AddFigure(std::string_view name, double value)
{
    m_rows.Of<FigureRow>().push_back({m_run, m_point, m_rows.texts.Add(name), value});
}

void
Recorder::AddWindow(std::string_view step, double earliest, double latest)
{
    m_rows.Of<WindowRow>().push_back({m_point, m_rows.texts.Add(step), earliest, latest});
}

void
Recorder::AddRows(const Rows& rows)
{
    DrainIfFull();
    m_rows.Append(rows);
    for (const CheckRow& check : rows.Of<CheckRow>())
    {
        m_passed = m_passed && check.passed;
    }
}

void
Recorder::End()
{
    m_rows.Of<RunRow>().push_back({m_run, m_point, m_passed});
}

uint32_t
Recorder::Point() const
{
    return m_point;
}

uint64_t
Recorder::Run() const
{
    return m_run;
}

TraceLevel
Recorder::Level() const
{
    return m_level;
}

Rows&
Recorder::Held()
{
    return m_rows;
}

bool
Recorder::IsFull() const
{
    size_t held = 0;
    m_rows.ForEachTable([&](const auto& table) { held += table.size(); });
    return held >= ROWS_BEFORE_DRAIN;
}

void
Recorder::AddEntry(const TimelineEntry& entry)
{
    DrainIfFull();
    TextPool& texts = m_rows.texts;
    m_rows.Of<EventRow>().push_back({m_run,
                                     m_point,
                                     entry.ue,
                                     ToSeconds(Clock()),
                                     texts.Add(entry.kind),
                                     texts.Add(entry.cell),
                                     texts.Add(entry.reason),
                                     texts.Add(entry.detail)});
}

void
Recorder::AddMeasurement(const Ue& ue, const Measurement& measurement)
{
    DrainIfFull();
    m_rows.Of<MeasurementRow>().push_back({m_run,
                                           m_point,
                                           ue.GetIndex(),
                                           ToSeconds(Clock()),
                                           measurement.trueLevel,
                                           measurement.measured,
                                           measurement.filtered,
                                           measurement.quality,
                                           m_rows.texts.Add(CellName(ue, measurement.cell))});
}

void
Recorder::DrainIfFull()
{
    if (IsFull())
    {
        m_drain(m_rows);
        m_rows.Clear();
    }
}

} // namespace ns3::idle
