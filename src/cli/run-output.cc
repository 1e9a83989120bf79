// SPDX-License-Identifier: GPL-2.0-only

#include "cli/run-output.h"

#include "base/clock.h"
#include "base/json.h"
#include "base/number-text.h"
#include "base/text-table.h"
#include "cli/replay-output.h"

#include <cmath>

namespace ns3::idle
{
namespace
{

std::string
SecondsText(Duration time)
{
    return Decimals(ToSeconds(time), 2) + " s";
}

/// @return what came, when, and what was allowed
std::string
CheckWords(const Scenario& scenario, const CheckResult& check)
{
    if (!check.passed)
    {
        return check.failure;
    }
    if (check.censored)
    {
        return "nothing for " + SecondsText(check.delay);
    }
    const std::string& cell = scenario.GetCellName(check.cell);
    std::string words =
        (cell.empty() ? "" : "cell " + cell + " ") + "after " + SecondsText(check.delay);
    if (check.latest)
    {
        words += " (allowed: " + Decimals(ToSeconds(check.earliest), 2) + " to " +
                 SecondsText(*check.latest) + ")";
    }
    return words;
}

std::string
FigureLines(const std::vector<Figure>& figures)
{
    TextTable table("lr");
    for (const auto& [name, value] : figures)
    {
        table.Add({name, std::isnan(value) ? "-" : Decimals(value, 4)});
    }
    return figures.empty() ? "" : table.Text("  ") + "\n";
}

} // namespace

std::string
VerdictWord(bool passed)
{
    return passed ? "pass" : "fail";
}

std::string
FailureText(const RunResult& result)
{
    if (result.passed || result.checks.empty())
    {
        return {};
    }
    return "step " + result.checks.back().step + ": " + result.checks.back().failure;
}

std::string
HeadingText(const Outcome& outcome)
{
    const Scenario& scenario = outcome.scenario;
    return scenario.GetId() +
           (scenario.GetTitle() == scenario.GetId() ? "" : ": " + scenario.GetTitle()) +
           "\nvariant " + scenario.GetVariant() + ", seed " + std::to_string(outcome.seed) +
           ", run " + std::to_string(outcome.run) + "\n\n";
}

std::string
OutcomeText(const Outcome& outcome)
{
    TextTable table("lll");
    for (const CheckResult& check : outcome.result.checks)
    {
        table.Add(
            {"step " + check.step, VerdictWord(check.passed), CheckWords(outcome.scenario, check)});
    }
    return ReplayText(outcome.scenario, outcome.result) + FigureLines(outcome.result.figures) +
           table.Text("  ") + (outcome.result.checks.empty() ? "  no checks\n" : "") +
           "\nverdict: " + VerdictWord(outcome.result.passed) + "\n";
}

std::string
OutcomesTable(const std::vector<Outcome>& outcomes)
{
    TextTable table("lll");
    std::string failures;
    size_t passed = 0;
    for (size_t next = 0; next < outcomes.size();)
    {
        const std::string& id = outcomes[next].scenario.GetId();
        std::string variants;
        bool allPassed = true;
        for (; next < outcomes.size() && outcomes[next].scenario.GetId() == id; ++next)
        {
            const RunResult& result = outcomes[next].result;
            const std::string& variant = outcomes[next].scenario.GetVariant();
            variants += (variants.empty() ? "" : ", ") + variant + (result.passed ? "" : " (fail)");
            allPassed = allPassed && result.passed;
            passed += result.passed ? 1 : 0;
            if (!result.passed)
            {
                failures.append(id).append(" ").append(variant);
                failures += ", " + FailureText(result) + "\n";
            }
        }
        table.Add({id, VerdictWord(allPassed), variants});
    }
    return table.Text() + (failures.empty() ? "" : "\n" + failures) + "\n" +
           std::to_string(passed) + " of " + std::to_string(outcomes.size()) + " runs passed\n";
}

std::string
OutcomeJson(const Outcome& outcome)
{
    const auto cell = [&](CellId id) {
        return id == NO_CELL ? Json() : Json(outcome.scenario.GetCellName(id));
    };
    const auto checkJson = [&](const CheckResult& check) {
        return Json::Object({{"step", check.step},
                             {"verdict", VerdictWord(check.passed)},
                             {"cell", cell(check.cell)},
                             {"delay_s", ToSeconds(check.delay)},
                             {"censored", check.censored},
                             {"failure", check.passed ? Json() : Json(check.failure)}});
    };
    const auto accessJson = [&](const AccessRecord& record) {
        return Json::Object({{"time_s", ToSeconds(record.time)},
                             {"cell", cell(record.access.cell)},
                             {"plmn", record.access.plmn.ToString()},
                             {"cause", ToString(record.access.cause)}});
    };
    const auto campJson = [&](const CampRecord& camp) {
        return Json::Object({{"time_s", ToSeconds(camp.time)},
                             {"cell", cell(camp.cell)},
                             {"reason", ToString(camp.reason.code)},
                             {"detail", Describe(camp.reason)}});
    };
    const RunResult& result = outcome.result;
    Json::Members members{{"scenario", outcome.scenario.GetId()},
                          {"variant", outcome.scenario.GetVariant()},
                          {"seed", outcome.seed},
                          {"run", outcome.run},
                          {"verdict", VerdictWord(result.passed)},
                          {"checks", Json::Array(result.checks, checkJson)},
                          {"accesses", Json::Array(result.accesses, accessJson)},
                          {"camps", Json::Array(result.camps, campJson)}};
    Json::Members figures;
    for (const auto& [name, value] : result.figures)
    {
        figures.emplace_back(name, value);
    }
    if (!figures.empty())
    {
        members.emplace_back("figures", Json::Object(figures));
    }
    AddReplayJson(outcome.scenario, result, members);
    return Json::Object(members).Text() + "\n";
}

Explanation::Explanation(const Scenario& scenario)
    : m_scenario(scenario),
      m_steps(scenario.GetSteps())
{
}

RunObserver
Explanation::Observer()
{
    const auto onStep = [this](size_t index) {
        const StepSummary& step = m_steps[index];
        m_lines.push_back({Clock(), m_checksBegun, true, "step " + step.label, step.text});
        m_checksBegun += step.check ? 1 : 0;
    };
    const auto onEntry = [this](const TimelineEntry& entry) {
        const std::string cell = entry.cell.empty() ? "" : "cell " + entry.cell;
        const std::string words =
            cell + (cell.empty() || entry.detail.empty() ? "" : ": ") + entry.detail;
        m_lines.push_back({Clock(), m_checksBegun, false, "  " + std::string(entry.kind), words});
    };
    return {onStep, onEntry};
}

std::string
Explanation::Text(const RunResult& result) const
{
    TextTable table("rll");
    table.Add({"time/s"});
    size_t told = 0;
    const auto tellCheck = [&] {
        const CheckResult& check = result.checks[told++];
        table.Add({Decimals(ToSeconds(check.time), 3),
                   "step " + check.step,
                   (check.passed ? "PASS: " : "FAIL: ") + CheckWords(m_scenario, check)});
    };
    for (const Line& line : m_lines)
    {
        // A check is told after all that happened up to its instant, but before the next step.
        while (told < std::min(line.checksBegun, result.checks.size()) &&
               (line.isStep || result.checks[told].time < line.time))
        {
            tellCheck();
        }
        table.Add({Decimals(ToSeconds(line.time), 3), line.subject, line.words});
    }
    while (told < result.checks.size())
    {
        tellCheck();
    }
    return table.Text() + "\n";
}

} // namespace ns3::idle
