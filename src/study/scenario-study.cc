// SPDX-License-Identifier: GPL-2.0-only

#include "study/scenario-study.h"

#include "base/files.h"
#include "base/lists.h"
#include "study/summary.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::idle
{
namespace
{

std::string
ReplayPrefix(const ScenarioRequest& request)
{
    std::string command = "idlesim run " + ShellWord(request.source);
    const auto add = [&](const std::string& option, const std::string& value) {
        command += value.empty() ? "" : " " + option + " " + ShellWord(value);
    };
    const ScenarioOptions& options = request.options;
    add("--variant", options.variant);
    add("--seed", request.seed == 1 ? "" : std::to_string(request.seed));
    add("--noise", options.noise);
    add("--fault", options.fault);
    for (const std::string& band : options.bands)
    {
        add("--band", band);
    }
    for (const Setting& setting : options.settings)
    {
        add("--set", setting.path + "=" + setting.value);
    }
    return command;
}

Scenario
LoadPoint(const ScenarioRequest& request, const Points& grid, uint32_t point)
{
    ScenarioOptions options = request.options;
    for (size_t path = 0; path < grid.paths.size(); ++path)
    {
        options.settings.push_back({grid.paths[path], grid.values[point][path]});
    }
    try
    {
        return Scenario::Load(request.source, options);
    }
    catch (const InputError& error)
    {
        throw InputError("at the sweep point " + grid.Describe(point) + ": " + error.what());
    }
}

} // namespace

void
DescribeScenario(const ScenarioRequest& request, const Scenario& scenario, FileHeader& header)
{
    header.name = scenario.GetId();
    header.title = scenario.GetTitle();
    header.variant = scenario.GetVariant();
    header.scenario = scenario.GetYaml();
    header.seed = request.seed;
    header.replay = ReplayPrefix(request);
}

RunResult
RecordRun(const Scenario& scenario, Recorder& recorder, const RunObserver& observer)
{
    Procedure procedure(scenario);
    for (const Ptr<Ue>& ue : procedure.GetTracedUes())
    {
        recorder.Watch(ue);
    }
    if (observer.onEntry)
    {
        FollowTimeline(procedure.GetUe(), observer.onEntry);
    }
    if (observer.onStep || recorder.Level() >= TraceLevel::Events)
    {
        procedure.SetStepCallback([&, steps = scenario.GetSteps()](size_t step) {
            recorder.AddStep(steps[step].label, steps[step].text);
            if (observer.onStep)
            {
                observer.onStep(step);
            }
        });
    }
    RunResult result = procedure.Run();
    for (const CheckResult& check : result.checks)
    {
        recorder.AddCheck(check.step,
                          check.passed,
                          check.delay,
                          check.censored,
                          scenario.GetCellName(check.cell));
    }
    for (const Figure& figure : result.figures)
    {
        recorder.AddFigure(figure.name, figure.value);
    }
    return result;
}

void
RecordWindows(const Scenario& scenario, Recorder& recorder)
{
    for (const StepSummary& step : scenario.GetSteps())
    {
        if (step.check)
        {
            recorder.AddWindow(step.label,
                               ToSeconds(step.earliest),
                               step.latest ? ToSeconds(*step.latest) : HUGE_VAL);
        }
    }
}

StudyPlan
PlanScenarioStudy(const ScenarioRequest& request,
                  const StudyOptions& options,
                  const std::function<void(const std::string&)>& warn)
{
    StudyPlan plan = MakePlan(options);
    const Points& grid = plan.header.points;
    for (const Setting& setting : request.options.settings)
    {
        if (Contains(grid.paths, setting.path))
        {
            throw InputError(setting.path + " is in both --set and --sweep");
        }
    }
    const Scenario base = Scenario::Load(request.source, request.options);
    DescribeScenario(request, base, plan.header);
    if (!plan.options.output.empty())
    {
        CheckOutput(plan.options.output, base.GetFiles());
        CheckOutput(JournalPath(plan.options.output), base.GetFiles());
    }
    std::vector<Scenario> scenarios;
    for (uint32_t point = 0; point < grid.Count(); ++point)
    {
        scenarios.push_back(grid.paths.empty() ? base : LoadPoint(request, grid, point));
        const auto& warnings = scenarios.back().GetWarnings();
        std::for_each(warnings.begin(), warnings.end(), warn);
    }
    plan.simulate = [scenarios = std::move(scenarios),
                     first = ShardRuns(plan.header).first](Recorder& recorder) {
        const Scenario& scenario = scenarios[recorder.Point()];
        const RunResult result = RecordRun(scenario, recorder);
        if (recorder.Run() == first)
        {
            RecordWindows(scenario, recorder);
            RecordMap(scenario, result, recorder);
        }
    };
    return plan;
}

} // namespace ns3::idle
