// SPDX-License-Identifier: GPL-2.0-only

#include "support/messages.h"
#include "support/scratch-directory.h"

#include "ns3/idle-error.h"
#include "ns3/idle-study.h"
#include "ns3/random-variable-stream.h"

#include <cmath>
#include <gtest/gtest.h>
#include <unistd.h>

namespace ns3::idle
{
namespace
{

StudyOptions
OptionsFor(uint64_t runs, uint32_t jobs, const std::string& output = {})
{
    StudyOptions options;
    options.runs = runs;
    options.jobs = jobs;
    options.output = output;
    return options;
}

/// Its random variable has an automatic stream, as most scripts' have.
void
DrawADelay(Replication& run)
{
    run.AddCheck("draw", true, Seconds(CreateObject<UniformRandomVariable>()->GetValue()));
}

template <typename Error>
std::string
FailureOf(const StudyOptions& options, const std::function<void(Replication&)>& simulate)
{
    return ErrorOf<Error>([&] { RunStudy("test", options, simulate); });
}

TEST(ScriptStudy, GivesTheSameFileForAnyJobsEvenWithAutomaticStreams)
{
    const ScratchDirectory directory;
    const StudyResult one = RunStudy("test", OptionsFor(30, 1, directory / "1.h5"), DrawADelay);
    RunStudy("test", OptionsFor(30, 4, directory / "4.h5"), DrawADelay);
    EXPECT_EQ(directory.Get("1.h5"), directory.Get("4.h5"));
    EXPECT_LT(one.points.at(0).checks.at(0).min, one.points[0].checks[0].max);
}

TEST(ScriptStudy, SumsUpChecksAndFigures)
{
    StudyOptions options = OptionsFor(5, 2);
    options.sweeps = {"scale=1,2"};
    const StudyResult result = RunStudy("test", options, [](Replication& run) {
        run.AddFigure("x", run.GetNumber("scale") * static_cast<double>(run.GetRun()));
        run.AddFigure("undefined", std::nan(""));
        run.AddCensoredCheck("a", run.GetRun() != 4, Seconds(9));
    });
    const PointSummary& point = result.points.at(0);
    EXPECT_EQ(point.passed, 4U);
    EXPECT_EQ(point.failedRuns, std::vector<uint64_t>{4});
    // 1 to 5 have the standard error sqrt(1/2), and t is 2.776 for 4 degrees of freedom.
    EXPECT_DOUBLE_EQ(point.figures.at(0).mean, 3);
    EXPECT_NEAR(point.figures[0].interval.high, 3 + 2.776 * std::sqrt(0.5), 1e-3);
    EXPECT_EQ(point.figures.at(1).count, 0U);
    ASSERT_EQ(result.fits.size(), 1U);
    EXPECT_NEAR(result.fits[0].terms.at(0).slope, 3, 1e-9);
}

TEST(ScriptStudy, NamesTheRunThatFailedAndKeepsThoseBefore)
{
    const ScratchDirectory directory;
    StudyOptions options = OptionsFor(20, 1, directory / "a.h5");
    const std::string message = FailureOf<SystemError>(options, [](Replication& run) {
        run.GetRun() == 12 ? _exit(7) : DrawADelay(run);
    });
    EXPECT_EQ(message.substr(0, message.find('\n')), "in run 12: a worker ended with status 7");
    options.resume = true;
    EXPECT_THROW(RunStudy("another", options, DrawADelay), InputError);
    const StudyResult resumed = RunStudy("test", options, [](Replication& run) {
        run.GetRun() == 1 ? _exit(7) : DrawADelay(run);
    });
    EXPECT_EQ(resumed.text, RunStudy("test", OptionsFor(20, 1), DrawADelay).text);
}

TEST(ScriptStudy, PassesOnAMistakeInTheScript)
{
    EXPECT_EQ(FailureOf<InputError>(OptionsFor(3, 1), [](Replication& run) { run.GetText("a"); }),
              "in run 1: the study has no sweep of 'a'");
    EXPECT_NE(FailureOf<SystemError>(OptionsFor(3, 1), [](Replication&) { _exit(0); }).find("exit"),
              std::string::npos);
}

} // namespace
} // namespace ns3::idle
