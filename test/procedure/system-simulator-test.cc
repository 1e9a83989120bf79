// SPDX-License-Identifier: GPL-2.0-only

#include "scenario/loading.h"

#include "ns3/idle-procedure.h"
#include "ns3/rng-seed-manager.h"

namespace ns3::idle
{
namespace
{

using namespace std::chrono_literals;

/// Once the levels swap, Treselection keeps the UE on cell 1 for 10 s at least.
const std::string TWO_AREAS = R"(
noise: none
defaults: {q_hyst: 0, q_qual_min: -24, t_reselection: 10s}
cells: {1: {level: -60}, 2: {level: -70}}
)";
const std::string ON_CELL_1 = "{ue: switch-on}, {step: start, expect: {cell: 1}}, ";
const std::string SWAP = "{step: swap, set: {1: {level: -70}, 2: {level: -60}}}, ";

RunResult
Play(const std::string& steps, const std::vector<std::string>& settings = {})
{
    return Procedure(Scenario::Parse(TWO_AREAS + "steps: [" + steps + "]", Choosing("", settings)))
        .Run();
}

/// @return why the run failed; empty if it passed
std::string
FailureOf(const std::string& steps, const std::vector<std::string>& settings = {})
{
    const RunResult result = Play(steps, settings);
    EXPECT_EQ(result.passed, result.checks.back().passed);
    return result.checks.back().failure;
}

TEST(SystemSimulator, RecordsAPassingRun)
{
    const RunResult result = Play(ON_CELL_1 + "{quiet: 30s}, " + SWAP +
                                  "{step: e, expect: {cell: 2, plmn: 1, cause: registration, "
                                  "not_before: 10s, within: 25s}}, {ue: switch-off}, {quiet: 5s}");
    EXPECT_TRUE(result.passed) << result.checks.back().failure;
    ASSERT_EQ(result.checks.size(), 4U);
    ASSERT_EQ(result.stepStarts.size(), 7U);
    ASSERT_EQ(result.accesses.size(), 3U);
    EXPECT_EQ(result.checks[1].step, "3");
    EXPECT_TRUE(result.checks[1].censored);
    EXPECT_EQ(result.checks[1].delay, 30s);
    const CheckResult& move = result.checks[2];
    EXPECT_EQ(move.cell, 1U);
    EXPECT_FALSE(move.censored);
    EXPECT_EQ(move.delay, result.accesses[1].time - result.stepStarts[3]);
    EXPECT_EQ(move.earliest, 10s);
    EXPECT_EQ(move.latest, 25s);
    EXPECT_GT(result.stepStarts[5], result.accesses[1].time) << "the release comes later";
    EXPECT_EQ(result.accesses[2].access.cause, AccessCause::Detach);
    EXPECT_EQ(result.camps.back().cell, 1U);
    EXPECT_EQ(result.end, result.stepStarts[6] + 5s);
}

TEST(ProcedureDeathTest, OnlyOneExistsAtATime)
{
    const Scenario scenario = Scenario::Parse(TWO_AREAS);
    const Procedure first(scenario);
    EXPECT_DEATH(Procedure{scenario}, "Only one Procedure");
}

TEST(SystemSimulator, FailsAWrongCellPlmnOrCause)
{
    EXPECT_MENTIONS(FailureOf("{ue: switch-on}, {expect: {cell: 2}}"),
                    "wrong cell: an access (registration) on cell 1, not on cell 2");
    EXPECT_MENTIONS(FailureOf("{ue: switch-on}, {expect: {cell: 1, plmn: 2}}"), "wrong PLMN");
    EXPECT_MENTIONS(FailureOf("{ue: switch-on}, {expect: {cause: paging}}"), "wrong cause");
}

TEST(SystemSimulator, FailsAnAccessThatIsTooEarlyOrTooLate)
{
    EXPECT_MENTIONS(FailureOf(ON_CELL_1 + SWAP + "{expect: {cell: 2, not_before: 1min}}"),
                    "too early");
    const RunResult late = Play(ON_CELL_1 + SWAP + "{expect: {cell: 2, within: 9s}}, {quiet: 1s}");
    EXPECT_FALSE(late.passed);
    ASSERT_EQ(late.checks.size(), 2U) << "the first failure ends the run";
    EXPECT_MENTIONS(late.checks[1].failure, "too late");
    EXPECT_TRUE(late.checks[1].censored);
    EXPECT_EQ(late.checks[1].delay, 9s);
    EXPECT_EQ(late.checks[1].cell, NO_CELL);
}

TEST(SystemSimulator, BothEndsBelongToAWindow)
{
    const Duration delay = Play(ON_CELL_1 + SWAP + "{expect: {}}").checks.back().delay;
    const auto window = [&](const char* key, Duration time) {
        return FailureOf(ON_CELL_1 + SWAP + "{expect: {" + key + ": " +
                         std::to_string(ToSeconds(time)) + "s}}");
    };
    EXPECT_EQ(window("within", delay), "");
    EXPECT_EQ(window("not_before", delay), "");
    EXPECT_MENTIONS(window("within", delay - 1us), "too late");
    EXPECT_MENTIONS(window("not_before", delay + 1us), "too early");
}

TEST(SystemSimulator, FailsABrokenSilence)
{
    EXPECT_MENTIONS(FailureOf(ON_CELL_1 + SWAP + "{quiet: 1min}"), "broken silence");
    EXPECT_MENTIONS(FailureOf(ON_CELL_1 + SWAP + "{quiet: {for: 1min, tolerate: 1}}"),
                    "broken silence");
    EXPECT_EQ(FailureOf(ON_CELL_1 + SWAP + "{quiet: {for: 1min, tolerate: 2}}"), "");
    EXPECT_EQ(FailureOf(ON_CELL_1 + SWAP + "{wait: 1min}, {quiet: 1min}"), "");
}

TEST(SystemSimulator, TimesCountFromTheStimulusOrFromANamedStep)
{
    EXPECT_EQ(Play("{deactivate: all}, {wait: 10s}, {expect: {}}").checks[0].delay, 130s);
    EXPECT_EQ(Play("{wait: 10s}, {expect: {not_before: 1min}}").checks[0].delay, 3min);
    EXPECT_EQ(Play("{wait: 10s}, {expect: {within: 4s}}").checks[0].delay, 10s);
    const RunResult result = Play(ON_CELL_1 + "{wait: 1min}, " + SWAP + "{expect: {since: start}}");
    EXPECT_EQ(result.checks[1].delay, result.accesses[1].time - result.accesses[0].time);
}

TEST(SystemSimulator, MethodsAAndBPageWithoutRegistering)
{
    for (const char* method : {"method=A", "method=B"})
    {
        const RunResult result = Play(ON_CELL_1 + "{quiet: {for: 30s, tolerate: last-access}}, " +
                                          SWAP + "{expect: {cell: 2, tolerate: 1}}",
                                      {method, "defaults.area=1", "ue.usim={rplmn: 1, area: 1}"});
        EXPECT_TRUE(result.passed) << result.checks.back().failure;
        EXPECT_GT(result.accesses.size(), 2U);
        EXPECT_EQ(result.accesses.back().access.cause, AccessCause::Paging);
    }
}

TEST(SystemSimulator, RepliesReachTheUe)
{
    const std::vector<std::string> roaming{"cells.1.plmn=2",
                                           "cells.2={plmn: 3, channel: 2}",
                                           "ue.usim.user_plmns=[2, 3]"};
    EXPECT_EQ(FailureOf("{ue: switch-on}, {expect: {cell: 1, reply: {reject: 11}}}, {expect: "
                        "{cell: 2, plmn: 3}}",
                        roaming),
              "");
    EXPECT_EQ(FailureOf("{set: {1: {reply: {reject: 11}}}}, {ue: switch-on}, {wait: 2min}, "
                        "{expect_display: {plmn: 3}}",
                        roaming),
              "");
    EXPECT_EQ(
        FailureOf(
            "{set: {1: {reply: {reject: 11}}}}, {ue: switch-on}, {expect: {cell: 2, tolerate: 1}}",
            roaming),
        "");
    EXPECT_EQ(FailureOf("{ue: switch-on}, {expect: {cell: 1}}, {quiet: 2min}", roaming), "");
}

TEST(SystemSimulator, AnOptionalAccessMayComeOrNot)
{
    const std::string optional = "{expect: {cell: 2, optional: true, within: 1min}}";
    const RunResult skipped = Play("{ue: switch-on}, " + optional + ", {expect: {cell: 1}}");
    EXPECT_TRUE(skipped.passed);
    EXPECT_TRUE(skipped.checks.at(0).censored);
    EXPECT_EQ(skipped.checks.at(1).cell, 0U);
    EXPECT_EQ(FailureOf(ON_CELL_1 + optional), "");
    EXPECT_FALSE(Play(ON_CELL_1 + SWAP + optional).checks.back().censored);
    EXPECT_MENTIONS(FailureOf("{ue: switch-on}, " + optional), "wrong cell");
}

TEST(SystemSimulator, AnAccessDuringADisplayCheckFailsUnlessItIsExpected)
{
    const std::string on = "{ue: switch-on}, ";
    EXPECT_MENTIONS(FailureOf(on + "{expect_display: normal}"), "unexpected: an access");
    EXPECT_EQ(FailureOf(on + "{expect_display: {service: normal, tolerate: 1}}"), "");
    const RunResult held = Play(on + "{expect_display: normal}, {expect: {cell: 1}}");
    EXPECT_TRUE(held.passed);
    EXPECT_EQ(held.checks.at(1).delay, held.accesses.at(0).time);
    EXPECT_MENTIONS(FailureOf(on + "{expect_display: normal}, {expect: {cell: 2}}"), "wrong cell");
    EXPECT_MENTIONS(FailureOf(on + "{expect_display: normal}, {expect: {within: 1ms}}"),
                    "too late");
}

TEST(SystemSimulator, DisplayChecksWaitAndHold)
{
    EXPECT_EQ(FailureOf(ON_CELL_1 + "{expect_display: {plmn: last-access, for: 1min}}, "
                                    "{deactivate: all}, {expect_display: none}"),
              "");
    EXPECT_MENTIONS(
        FailureOf(ON_CELL_1 + "{deactivate: all}, {expect_display: {service: normal, for: 5min}}"),
        "not normal");
    const CheckResult never =
        Play(ON_CELL_1 + "{expect_display: {plmn: 2, within: 20s}}").checks.back();
    EXPECT_FALSE(never.passed);
    EXPECT_TRUE(never.censored);
    EXPECT_EQ(never.delay, 20s);
}

TEST(SystemSimulator, TheUserChoosesFromTheList)
{
    const std::vector<std::string> two{"cells.2={plmn: 2, channel: 2}"};
    EXPECT_EQ(FailureOf(ON_CELL_1 +
                            "{ue: search}, {expect_networks: [1, 2]}, {ue: {select_plmn: 2, act: "
                            "utran}}, {expect: {cell: 2}}, {ue: automatic}, {ue: {insert_usim: "
                            "none}}, {expect_display: {service: limited, tolerate: all}}, {ue: "
                            "emergency-call}, {expect: {cause: emergency}}",
                        two),
              "");
    const CheckResult wrong =
        Play(ON_CELL_1 + "{ue: search}, {expect_networks: [2, 1]}", two).checks.back();
    EXPECT_MENTIONS(wrong.failure, "comes before");
    EXPECT_FALSE(wrong.censored);
}

TEST(SystemSimulator, DeactivatesTheCellOfTheLastAccess)
{
    EXPECT_EQ(FailureOf(ON_CELL_1 + "{deactivate: last-access}, {set: {1: {level: -50}}}, {expect: "
                                    "{cell: 2}}, {quiet: 1min}"),
              "");
}

TEST(SystemSimulator, SeesCampsThatGiveNoAccess)
{
    const std::vector<std::string> oneArea{"defaults.area=1"};
    const RunResult result = Play(ON_CELL_1 + "{expect_camped: {cell: 1}}, " + SWAP +
                                      "{expect_camped: {cell: 2, not_before: 10s}}",
                                  oneArea);
    EXPECT_TRUE(result.passed);
    EXPECT_EQ(result.accesses.size(), 1U);
    EXPECT_EQ(result.checks.at(1).delay, result.camps.front().time);
    EXPECT_EQ(result.checks.at(2).delay, result.camps.back().time - result.stepStarts.at(3));
    EXPECT_MENTIONS(FailureOf(ON_CELL_1 + SWAP + "{expect_camped: {cell: 2, within: 9s}}", oneArea),
                    "too late");
    EXPECT_MENTIONS(
        FailureOf(ON_CELL_1 + SWAP + "{expect_camped: {cell: 2, not_before: 1min}}", oneArea),
        "too early");
}

TEST(SystemSimulator, AScriptsChangeOutlastsASetStep)
{
    Procedure procedure(
        Scenario::Parse(TWO_AREAS + "steps: [" + ON_CELL_1 + SWAP + "{quiet: 1min}]"));
    CellConfig config = procedure.GetCell("1")->GetConfig();
    config.broadcast.qHyst = 20;
    procedure.GetCell("1")->SetConfig(config);
    std::vector<size_t> steps;
    procedure.SetStepCallback([&](size_t step) { steps.push_back(step); });
    EXPECT_TRUE(procedure.Run().passed);
    EXPECT_EQ(steps, (std::vector<size_t>{0, 1, 2, 3}));
    EXPECT_THROW(procedure.GetCell("3"), InputError);
}

TEST(SystemSimulator, ARunDependsOnItsNumberAlone)
{
    const auto delay = [](uint64_t run) {
        RngSeedManager::SetRun(run);
        return Play(ON_CELL_1 + SWAP + "{expect: {}}", {"noise=typical"}).checks.back().delay;
    };
    const Duration first = delay(1);
    EXPECT_NE(delay(2), first);
    EXPECT_EQ(delay(1), first);
}

} // namespace
} // namespace ns3::idle
