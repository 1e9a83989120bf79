// SPDX-License-Identifier: GPL-2.0-only

// Sets a study beside the exact distribution of its delay. doc/validation-statistics.rst has the
// model, and the table that this test prints.

#include "base/number-text.h"
#include "base/text-table.h"
#include "study/runner.h"
#include "study/scenario-study.h"
#include "support/scratch-directory.h"
#include "trace/hdf5-reader.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>

namespace ns3::idle
{
namespace
{

constexpr const char* RISING_NEIGHBOUR = R"(
format: 1
noise: {sigma: 1.5}
ue: {options: {filter_samples: 1}}
defaults: {rat: utra-fdd, drx: 1.28s, q_hyst: 0, q_qual_min: -24, quality_measure: rscp}
cells: {1: {level: -70}, 2: {level: -81}}
steps:
  - ue: switch-on
  - wait: 20s
  - {step: rise, set: {2: {level: -70}}}
  - expect_camped: {cell: 2, within: 1h}
)";

constexpr double SERVING_LEVEL = -70;
constexpr double SAMPLE_SIGMA = 1.5;
constexpr double CYCLE = 1.28;
constexpr double SHORTEST_READING = 0.64;
constexpr double LONGEST_READING = 1.28;
constexpr uint64_t MARKOV_RUNS = 5000;

/// The delay: a wait for the first sample, whole cycles, and the reading of the new cell.
class ExactDelay
{
  public:
    ExactDelay(double margin, double treselection)
    {
        // State i: the neighbour was better in the last i samples. The last state absorbs.
        const auto needed = static_cast<Eigen::Index>(std::ceil(treselection / CYCLE)) + 1;
        const double better = std::erfc(-margin / (2 * SAMPLE_SIGMA)) / 2;
        Eigen::MatrixXd step = Eigen::MatrixXd::Zero(needed + 1, needed + 1);
        step.col(0).head(needed).setConstant(1 - better);
        step.diagonal(1).setConstant(better);
        Eigen::RowVectorXd state = Eigen::RowVectorXd::Unit(needed + 1, 0);
        while (state.head(needed).sum() > 1e-12)
        {
            state = state.lazyProduct(step).eval();
            m_decidedAt.push_back(state(needed));
        }
    }

    double Cdf(double delay) const
    {
        double chance = 0;
        for (size_t n = 0; n < m_decidedAt.size() && CYCLE * static_cast<double>(n) < delay; ++n)
        {
            chance += m_decidedAt[n] * WaitAndReadingCdf(delay - CYCLE * static_cast<double>(n));
        }
        return chance;
    }

    double Quantile(double share) const
    {
        double low = 0;
        for (int halvings = 0; halvings < 32; ++halvings)
        {
            const double stride = std::ldexp(2048, -halvings);
            low += Cdf(low + stride) < share ? stride : 0;
        }
        return low;
    }

  private:
    /// Of the sum of two independent uniform times.
    static double WaitAndReadingCdf(double time)
    {
        const auto ramp = [&](double start) {
            const double past = std::max(0.0, time - start);
            return past * past / 2;
        };
        return (ramp(SHORTEST_READING) - ramp(LONGEST_READING) - ramp(SHORTEST_READING + CYCLE) +
                ramp(LONGEST_READING + CYCLE)) /
               (CYCLE * (LONGEST_READING - SHORTEST_READING));
    }

    std::vector<double> m_decidedAt; ///< the chance for each sample, from the first
};

/// @return the greatest gap between the distribution of a point's delays and the exact one
double
KolmogorovDistance(const Hdf5Reader& file, uint32_t point, const ExactDelay& exact)
{
    std::vector<double> delays;
    file.Read(point, [&](const Rows& rows) {
        for (const CheckRow& check : rows.Of<CheckRow>())
        {
            delays.push_back(check.delay);
        }
    });
    std::sort(delays.begin(), delays.end());
    double distance = 0;
    for (size_t i = 0; i < delays.size(); ++i)
    {
        const double gap = exact.Cdf(delays[i]) - static_cast<double>(i) / MARKOV_RUNS;
        distance = std::max({distance, gap, 1.0 / MARKOV_RUNS - gap});
    }
    return distance;
}

std::string
SimulatedText(const Quantile& quantile)
{
    return Decimals(quantile.value, 2) + " [" + Decimals(quantile.interval.low, 2) + ", " +
           Decimals(quantile.interval.high, 2) + "]";
}

TEST(MarkovChain, GivesTheSimulatedDistributionOfTheDelay)
{
    const ScratchDirectory directory;
    StudyOptions options;
    options.runs = MARKOV_RUNS;
    options.sweeps = {"steps.rise.set.2.level=-70,-69,-67", "defaults.t_reselection=0s,2s,5s"};
    options.output = directory / "study.h5";
    const StudyPlan plan = PlanScenarioStudy({directory.Put("a.yaml", RISING_NEIGHBOUR), {}, 1},
                                             options,
                                             [](const std::string& text) { FAIL() << text; });
    const StudyResult result = ExecutePlan(plan);
    const Hdf5Reader file(options.output);
    // Dvoretzky, Kiefer and Wolfowitz: sampling error exceeds this once in 1,000 studies.
    const double limit = std::sqrt(std::log(2 * 9 / 0.001) / (2 * MARKOV_RUNS));

    TextTable table("rrrlrlr");
    table.Add({"margin/dB", "Treselection/s", "median/s", "simulated", "p90/s", "simulated", "D"});
    for (uint32_t point = 0; point < result.points.size(); ++point)
    {
        const double margin = plan.header.points.Numbers(0)[point].value - SERVING_LEVEL;
        const double treselection = plan.header.points.Numbers(1)[point].value;
        const ExactDelay exact(margin, treselection);
        const double distance = KolmogorovDistance(file, point, exact);
        EXPECT_EQ(result.points[point].passed, MARKOV_RUNS);
        EXPECT_LT(distance, limit) << plan.header.points.Describe(point);
        // The comparison is sharp enough to see a single cycle more of Treselection.
        EXPECT_GT(KolmogorovDistance(file, point, {margin, treselection + CYCLE}), limit);
        const CheckSummary& check = result.points[point].checks.at(0);
        table.Add({Decimals(margin, 0),
                   Decimals(treselection, 0),
                   Decimals(exact.Quantile(0.5), 2),
                   SimulatedText(check.p50),
                   Decimals(exact.Quantile(0.9), 2),
                   SimulatedText(check.p90),
                   Decimals(distance, 4)});
    }
    std::cout << table.Text() << "limit for D: " << Decimals(limit, 4) << "\n";
}

} // namespace
} // namespace ns3::idle
