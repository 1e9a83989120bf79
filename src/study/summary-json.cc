// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"
#include "study/summary.h"

#include <cmath>

namespace ns3::idle
{
namespace
{

Json
IntervalJson(const Interval& interval)
{
    return Json::Array({interval.low, interval.high});
}

/// Plain numbers and flags go as such, and all else as it was typed.
Json
SweptValueJson(const std::string& text)
{
    const auto number = ParseSweptNumber(text);
    if (number && number->units.empty())
    {
        const bool isWhole =
            std::abs(number->value) < 1e15 && std::floor(number->value) == number->value;
        return isWhole ? Json(static_cast<int64_t>(number->value)) : Json(number->value);
    }
    return text == "true" || text == "false" ? Json(text == "true") : Json(text);
}

Json
FitJson(const std::vector<Fit>& fits, const std::string& subject, bool isFigure)
{
    const auto termJson = [](const FitTerm& term) {
        return Json::Object({{"name", term.name},
                             {"units", term.units},
                             {"slope", term.slope},
                             {"slope_ci", IntervalJson(term.interval)}});
    };
    for (const Fit& fit : fits)
    {
        if (fit.subject == subject && fit.isFigure == isFigure)
        {
            return Json::Object({{"points", fit.points},
                                 {"intercept", fit.intercept},
                                 {"terms", Json::Array(fit.terms, termJson)},
                                 {"r_squared", fit.rSquared}});
        }
    }
    return {};
}

Json
CheckJson(const CheckSummary& check, const std::vector<Fit>& fits)
{
    Json::Members delays{{"min", check.min}};
    Json::Members intervals;
    std::vector<std::string> bounds;
    if (check.censored == check.reached)
    {
        bounds.emplace_back("min");
    }
    for (const auto& [name, quantile] :
         {std::pair{"p50", check.p50}, std::pair{"p90", check.p90}, std::pair{"p99", check.p99}})
    {
        delays.emplace_back(name, quantile.value);
        intervals.emplace_back(name, IntervalJson(quantile.interval));
        if (quantile.censored)
        {
            bounds.emplace_back(name);
        }
    }
    delays.emplace_back("max", check.max);
    if (check.censored > 0)
    {
        bounds.emplace_back("max");
    }
    return Json::Object({{"step", check.step},
                         {"reached", check.reached},
                         {"failed", check.failed},
                         {"censored", check.censored},
                         {"delay_s", Json::Object(delays)},
                         {"delay_ci_s", Json::Object(intervals)},
                         {"lower_bounds", Json::Strings(bounds)},
                         {"slowest_run", check.slowestRun},
                         {"fit", FitJson(fits, check.step, false)}});
}

Json
PointJson(const FileHeader& header, const StudyResult& result, uint32_t index)
{
    const PointSummary& point = result.points[index];
    Json::Members settings;
    for (size_t path = 0; path < header.points.paths.size(); ++path)
    {
        settings.emplace_back(header.points.paths[path],
                              SweptValueJson(header.points.values[index][path]));
    }
    const auto checkJson = [&](const CheckSummary& check) { return CheckJson(check, result.fits); };
    const auto figureJson = [&](const FigureSummary& figure) {
        return Json::Object({{"name", figure.name},
                             {"count", figure.count},
                             {"mean", figure.mean},
                             {"mean_ci", IntervalJson(figure.interval)},
                             {"fit", FitJson(result.fits, figure.name, true)}});
    };
    return Json::Object(
        {{"scenario", header.name},
         {"variant", header.variant},
         {"seed", header.seed},
         {"point", Json::Object(settings)},
         {"runs", point.runs},
         {"passed", point.passed},
         {"pass_rate", static_cast<double>(point.passed) / static_cast<double>(point.runs)},
         {"pass_rate_ci", IntervalJson(point.passRate)},
         {"checks", Json::Array(point.checks, checkJson)},
         {"figures", Json::Array(point.figures, figureJson)},
         {"failed_runs", Json::Array(point.failedRuns, [](uint64_t run) { return run; })}});
}

} // namespace

std::string
SummaryJson(const FileHeader& header, const StudyResult& result)
{
    std::string lines;
    for (uint32_t point = 0; point < result.points.size(); ++point)
    {
        lines += PointJson(header, result, point).Text() + "\n";
    }
    return lines;
}

} // namespace ns3::idle
