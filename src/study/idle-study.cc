// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/idle-study.h"

#include "base/clock.h"
#include "study/runner.h"

#include "ns3/command-line.h"
#include "ns3/idle-error.h"
#include "ns3/idle-ue.h"
#include "ns3/rng-seed-manager.h"

#include <algorithm>

namespace ns3::idle
{

void
AddStudyArguments(CommandLine& commandLine, StudyOptions& options)
{
    commandLine.AddValue("runs", "runs at each sweep point", options.runs);
    commandLine.AddValue("jobs", "worker processes; 0 for one on each core", options.jobs);
    commandLine.AddValue("output", "the HDF5 file", options.output);
    commandLine.AddValue("shard", "I/N: make only part I of N, from 0", options.shard);
    commandLine.AddValue("resume", "finish an interrupted study", options.resume);
    commandLine.AddValue("force", "discard an interrupted study", options.force);
    commandLine.AddValue("untilPassWidth",
                         "stop when each pass rate's interval is this narrow",
                         options.untilPassWidth);
    commandLine.AddValue("untilDelayWidth",
                         "stop when each median delay's interval is this many seconds wide",
                         options.untilDelayWidth);
}

Replication::Replication(Recorder& recorder, const Points& points)
    : m_recorder(recorder),
      m_points(points)
{
}

uint64_t
Replication::GetRun() const
{
    return m_recorder.Run();
}

const std::string&
Replication::GetText(const std::string& name) const
{
    const auto& paths = m_points.paths;
    const auto path = std::find(paths.begin(), paths.end(), name);
    if (path == paths.end())
    {
        throw InputError("the study has no sweep of '" + name + "'");
    }
    return m_points.values[m_recorder.Point()][static_cast<size_t>(path - paths.begin())];
}

double
Replication::GetNumber(const std::string& name) const
{
    const auto number = ParseSweptNumber(GetText(name));
    if (!number)
    {
        throw InputError(name + ": '" + GetText(name) + "' is not a number or a time");
    }
    return number->value;
}

void
Replication::Trace(Ptr<Ue> ue)
{
    m_recorder.Watch(ue);
}

void
Replication::AddCheck(const std::string& step, bool passed, const Time& delay)
{
    m_recorder.AddCheck(step, passed, ToDuration(delay), false);
}

void
Replication::AddCensoredCheck(const std::string& step, bool passed, const Time& waited)
{
    m_recorder.AddCheck(step, passed, ToDuration(waited), true);
}

void
Replication::AddFigure(const std::string& name, double value)
{
    m_recorder.AddFigure(name, value);
}

StudyResult
RunStudy(const std::string& name,
         const StudyOptions& options,
         const std::function<void(Replication&)>& simulate)
{
    const uint64_t series = RngSeedManager::GetRun();
    StudyPlan plan = MakePlan(options);
    plan.header.name = name;
    plan.header.title = name;
    plan.header.variant = series == 1 ? "" : "RngRun " + std::to_string(series);
    plan.header.seed = RngSeedManager::GetSeed();
    // In older ns-3 nothing resets the automatic stream numbers, so a run would depend on those
    // that its worker made before it.
    plan.isolateRuns = true;
    plan.simulate = [&](Recorder& recorder) {
        RngSeedManager::SetRun(recorder.Run() + ((series - 1) << 32U));
        Replication replication(recorder, plan.header.points);
        simulate(replication);
        Simulator::Destroy();
    };
    return ExecutePlan(plan);
}

} // namespace ns3::idle
