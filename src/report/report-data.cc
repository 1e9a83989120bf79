// SPDX-License-Identifier: GPL-2.0-only

#include "base/files.h"
#include "cell/parameters.h"
#include "report/camping-map.h"
#include "report/histograms.h"
#include "report/report.h"
#include "report/timelines.h"
#include "study/intervals.h"
#include "study/summary.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <unistd.h>

namespace ns3::idle
{
namespace
{

// What one page holds. The points that are shown in detail share the rows.
constexpr size_t SUMMARY_BYTES = 12'000'000;
constexpr size_t DETAIL_BYTES = 24'000'000;
constexpr size_t SCENARIO_BYTES = 200'000;
constexpr uint32_t DETAILED_RUNS = 400;
constexpr uint32_t DETAILED_POINTS = 100;
constexpr size_t PAGE_UES = 8;
constexpr size_t PAGE_EVENTS = 64'000;
constexpr size_t PAGE_SAMPLES = 240'000;
constexpr size_t PAGE_POSITIONS = 60'000;

using Windows = std::map<std::string, WindowRow>;

Json
QuantileData(const Quantile& quantile)
{
    return Json::Array(
        {quantile.value, quantile.interval.low, quantile.interval.high, quantile.censored});
}

Json
CheckData(const CheckSummary& check, const Windows& windows)
{
    const auto window = windows.find(check.step);
    const Interval passRate = BinomialInterval(check.reached - check.failed, check.reached);
    return Json::Object({{"step", check.step},
                         {"reached", check.reached},
                         {"failed", check.failed},
                         {"passRate", Json::Array({passRate.low, passRate.high})},
                         {"censored", check.censored},
                         {"min", check.min},
                         {"max", check.max},
                         {"p50", QuantileData(check.p50)},
                         {"p90", QuantileData(check.p90)},
                         {"p99", QuantileData(check.p99)},
                         {"slowest", std::to_string(check.slowestRun)},
                         {"window",
                          window == windows.end()
                              ? Json()
                              : Json::Array({window->second.earliest, window->second.latest})}});
}

Json
FigureData(const FigureSummary& figure)
{
    return Json::Array({figure.name, figure.mean, figure.interval.low, figure.interval.high});
}

/// Gathers a file point by point, for as long as the page has room.
class PageContent
{
  public:
    PageContent(const Hdf5Reader& file, const ReportChoice& choice)
        : m_file(file),
          m_header(file.Header()),
          m_choice(choice),
          m_detailed(choice.point
                         ? 1
                         : std::min(m_header.points.Count(),
                                    m_header.kind == "study" ? DETAILED_POINTS : DETAILED_RUNS))
    {
    }

    Json Points()
    {
        std::vector<Json> points;
        for (uint32_t point = 0; point < m_header.points.Count(); ++point)
        {
            if (m_summaryBytes < SUMMARY_BYTES || m_choice.point == point)
            {
                points.push_back(Point(point));
            }
        }
        if (m_choice.NarrowsTimelines() && !m_hasTimeline)
        {
            throw InputError(m_file.Path() +
                             (m_header.trace == TraceLevel::Results
                                  ? ": it holds no trace to choose from; see --trace of study"
                                  : ": its trace has nothing of that run, UE and time"));
        }
        return Json::Array(points);
    }

  private:
    Json Point(uint32_t point)
    {
        Windows windows;
        std::optional<uint64_t> firstRun;
        const auto source = [&](uint32_t, const RowVisitor& visit) {
            const auto look = [&](const Rows& rows) {
                for (const WindowRow& row : rows.Of<WindowRow>())
                {
                    windows[rows.texts[row.step]] = row;
                }
                if (!firstRun && !rows.Of<RunRow>().empty())
                {
                    firstRun = rows.Of<RunRow>().front().run;
                }
                visit(rows);
            };
            m_file.Read(point, look, TraceLevel::Results);
        };
        const PointSummary summary = SummarizePoint(source, point);
        const auto checkData = [&](const CheckSummary& check) { return CheckData(check, windows); };
        const Json detail =
            firstRun && IsDetailed(point) ? Detail(point, summary, *firstRun) : Json();
        Json data = Json::Object(
            {{"index", point},
             {"values", Json::Strings(m_header.points.values[point])},
             {"runs", summary.runs},
             {"passed", summary.passed},
             {"passRate", Json::Array({summary.passRate.low, summary.passRate.high})},
             {"failedRuns",
              Json::Array(summary.failedRuns, [](uint64_t run) { return std::to_string(run); })},
             {"checks", Json::Array(summary.checks, checkData)},
             {"figures", Json::Array(summary.figures, FigureData)},
             {"detail", detail}});
        m_detailBytes += detail.Text().size();
        m_summaryBytes += data.Text().size() - detail.Text().size();
        return data;
    }

    bool IsDetailed(uint64_t point) const
    {
        if (m_choice.point)
        {
            return m_choice.point == point;
        }
        return m_detailBytes < DETAIL_BYTES &&
               point * m_detailed % m_header.points.Count() < m_detailed;
    }

    std::map<uint64_t, RunTimeline> Timelines(const PointSummary& summary, uint64_t firstRun) const
    {
        std::vector<uint64_t> runs{m_choice.run.value_or(firstRun)};
        if (!m_choice.run && !summary.failedRuns.empty() && summary.failedRuns[0] != firstRun)
        {
            runs.push_back(summary.failedRuns[0]);
        }
        const size_t ues = m_detailed == 1 ? PAGE_UES : 1;
        const size_t shares = m_detailed * runs.size() * ues;
        const TimelineRoom room{ues,
                                PAGE_EVENTS / std::max(shares, PAGE_UES),
                                PAGE_SAMPLES / std::max(shares, PAGE_UES)};
        std::map<uint64_t, RunTimeline> timelines;
        for (const uint64_t run : runs)
        {
            timelines.try_emplace(run, run, m_choice, room);
        }
        return timelines;
    }

    Json Detail(uint32_t point, const PointSummary& summary, uint64_t firstRun)
    {
        DelayHistograms histograms(summary.checks);
        CampingMap map(PAGE_POSITIONS / std::max(m_detailed, 4U));
        auto timelines = Timelines(summary, firstRun);
        m_file.Read(point, [&](const Rows& rows) {
            histograms.Add(rows);
            map.Add(rows);
            for (auto& [run, timeline] : timelines)
            {
                timeline.Add(rows);
            }
        });
        std::vector<Json> traced;
        for (const auto& [run, timeline] : timelines)
        {
            if (!timeline.IsEmpty())
            {
                traced.push_back(timeline.ToJson(ReplayCommand(m_header, point, run)));
                m_hasTimeline = true;
            }
        }
        const auto& failed = summary.failedRuns;
        return Json::Object(
            {{"histograms", histograms.ToJson()},
             {"map", map.ToJson()},
             {"timelines", Json::Array(traced)},
             {"replay", failed.empty() ? "" : ReplayCommand(m_header, point, failed.front())}});
    }

    const Hdf5Reader& m_file;
    const FileHeader& m_header;
    const ReportChoice& m_choice;
    uint32_t m_detailed; ///< the number of points to show in detail
    size_t m_summaryBytes{0};
    size_t m_detailBytes{0};
    bool m_hasTimeline{false};
};

/// @return the unit of a scenario's key, for values that were swept as bare numbers
std::string_view
UnitOfPath(const std::string& path)
{
    const std::string key = path.substr(path.rfind('.') + 1);
    const std::array<const ParameterInfo*, 3> found{FindParameter(CellParameters(), key),
                                                    FindParameter(NeighbourParameters(), key),
                                                    FindParameter(LayerParameters(), key)};
    for (const ParameterInfo* parameter : found)
    {
        if (parameter != nullptr)
        {
            return parameter->unit;
        }
    }
    return path.rfind("noise.", 0) == 0 ? "dB" : "";
}

/// @return each swept path, with its units and the number of each value if all are numbers
Json
SweepData(const FileHeader& header)
{
    const Points& points = header.points;
    std::vector<Json> paths;
    for (size_t path = 0; path < points.paths.size(); ++path)
    {
        const std::vector<SweptNumber> numbers = points.Numbers(path);
        std::map<std::string, double> values;
        for (size_t point = 0; point < numbers.size(); ++point)
        {
            values[points.values[point][path]] = numbers[point].value;
        }
        std::string units = numbers.empty() ? "" : numbers.front().units;
        if (!numbers.empty() && units.empty() && !header.scenario.empty())
        {
            units = UnitOfPath(points.paths[path]);
        }
        const auto pair = [](const auto& value) {
            return Json::Array({value.first, value.second});
        };
        paths.push_back(Json::Object({{"path", points.paths[path]},
                                      {"units", units},
                                      {"numbers", Json::Array(values, pair)}}));
    }
    return Json::Array(paths);
}

} // namespace

Json
ReportData(const Hdf5Reader& file, const ReportChoice& choice)
{
    const FileHeader& header = file.Header();
    const bool scenarioFits = header.scenario.size() <= SCENARIO_BYTES;
    return Json::Object({{"file", file.Path().substr(file.Path().rfind('/') + 1)},
                         {"kind", header.kind},
                         {"name", header.name},
                         {"title", header.title},
                         {"variant", header.variant},
                         {"scenario", scenarioFits ? Json(header.scenario) : Json()},
                         {"seed", header.seed},
                         {"runs", header.runs},
                         {"shard", header.shard},
                         {"shards", header.shards},
                         {"stopRule", header.stopRule},
                         {"hasUnfinished", access(JournalPath(file.Path()).c_str(), F_OK) == 0},
                         {"moduleVersion", header.moduleVersion},
                         {"ns3Version", header.ns3Version},
                         {"sweep", SweepData(header)},
                         {"pointsSeen", header.points.Count()},
                         {"points", PageContent(file, choice).Points()}});
}

} // namespace ns3::idle
