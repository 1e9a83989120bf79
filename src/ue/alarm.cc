// SPDX-License-Identifier: GPL-2.0-only

#include "ue/alarm.h"

#include "base/clock.h"

namespace ns3::idle
{

class Alarm::Ring : public EventImpl
{
  public:
    explicit Ring(Alarm& alarm)
        : m_alarm(alarm)
    {
    }

  private:
    void Notify() override
    {
        m_alarm.m_running = false;
        m_alarm.m_onRing();
    }

    Alarm& m_alarm;
};

Alarm::Alarm(std::function<void()> onRing)
    : m_onRing(std::move(onRing))
{
}

Alarm::~Alarm()
{
    Stop();
}

void
Alarm::Start(Duration delay)
{
    Stop();
    if (!m_event)
    {
        m_event = Create<Ring>(*this);
    }
    m_running = true;
    Simulator::Schedule(ToTime(delay), m_event);
}

void
Alarm::Stop()
{
    if (m_running)
    {
        // A cancelled event stays cancelled, so the next start needs a new one.
        m_event->Cancel();
        m_event = nullptr;
        m_running = false;
    }
}

} // namespace ns3::idle
