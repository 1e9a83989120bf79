// SPDX-License-Identifier: GPL-2.0-only

#include "study/plan.h"

#include "base/files.h"
#include "base/number-text.h"
#include "study/host.h"
#include "study/sweep.h"

#include "ns3/idle-error.h"

namespace ns3::idle
{
namespace
{

void
RefuseIf(bool wrong, const std::string& message)
{
    if (wrong)
    {
        throw InputError(message);
    }
}

void
CheckStudyOptions(const StudyOptions& options)
{
    RefuseIf(options.runs < 1 || options.runs > MOST_RUNS,
             "--runs must be from 1 to " + std::to_string(MOST_RUNS));
    RefuseIf(options.jobs > MOST_JOBS, "--jobs must be at most " + std::to_string(MOST_JOBS));
    RefuseIf(options.resume && options.force,
             "--resume finishes an interrupted study and --force discards it: give one of them");
    RefuseIf(options.output.empty() && (options.resume || options.force),
             "--resume and --force need the study's output file");
    RefuseIf(options.output.empty() && options.trace != TraceLevel::Results,
             "--trace needs an output file to hold the trace");
    RefuseIf(!(options.untilPassWidth >= 0 && options.untilPassWidth < 1),
             "the width of a pass rate's interval must lie between 0 and 1, as 0.02 does");
    RefuseIf(!(options.untilDelayWidth >= 0), "the width of a delay's interval must be above 0");
}

std::string
StopRule(const StudyOptions& options)
{
    std::string rule;
    if (options.untilPassWidth > 0)
    {
        rule = "pass rate " + FormatNumber(options.untilPassWidth);
    }
    if (options.untilDelayWidth > 0)
    {
        rule += rule.empty() ? "" : ", ";
        rule += "median delay " + FormatNumber(options.untilDelayWidth) + " s";
    }
    return rule;
}

/// Tasks that share a command line must not share a file.
std::string
ShardPath(const std::string& output, const Shard& shard)
{
    std::filesystem::path path(output);
    const std::string extension = path.extension().string();
    return path.replace_extension(".shard-" + std::to_string(shard.index) + extension).string();
}

std::string_view
TakeIdentityField(std::string_view& identity)
{
    const auto field = identity.substr(0, identity.find('\0'));
    identity.remove_prefix(std::min(field.size() + 1, identity.size()));
    return field;
}

} // namespace

StudyPlan
MakePlan(const StudyOptions& options)
{
    CheckStudyOptions(options);
    StudyPlan plan;
    plan.options = options;
    plan.options.jobs = options.jobs > 0 ? options.jobs : std::min(UsableCores(), MOST_JOBS);
    const Shard shard = options.shard.empty() ? ShardFromEnvironment().value_or(Shard{})
                                              : ParseShard(options.shard);
    if (!options.output.empty())
    {
        CheckOutput(options.output);
        if (options.shard.empty() && shard.count > 1)
        {
            plan.options.output = ShardPath(options.output, shard);
        }
    }
    FileHeader& header = plan.header;
    header.kind = "study";
    header.runs = options.runs;
    header.shard = shard.index;
    header.shards = shard.count;
    header.trace = options.trace;
    header.stopRule = StopRule(options);
    header.points = MakeGrid(options.sweeps);
    RefuseIf(shard.count > 1 && !header.stopRule.empty(),
             "a shard cannot tell when the whole study's intervals are narrow enough");
    return plan;
}

RunSpan
ShardRuns(const FileHeader& header)
{
    const auto runsBefore = [&](uint64_t shard) {
        return (header.runs * shard + header.shards - 1) / header.shards;
    };
    const uint64_t before = runsBefore(header.shard);
    return {0, before + 1, runsBefore(header.shard + 1) - before};
}

std::string
StudyIdentity(const FileHeader& header)
{
    std::string identity;
    const auto add = [&](const char* aspect, const std::string& value) {
        identity.append(aspect).append(1, '\0').append(value).append(1, '\0');
    };
    std::string sweep;
    for (uint32_t point = 0; point < header.points.Count(); ++point)
    {
        sweep += header.points.Describe(point) + "\n";
    }
    add("the module's release", header.moduleVersion);
    add("the ns-3 release", header.ns3Version);
    add("the seed", std::to_string(header.seed));
    add("the variant", header.variant);
    add("the scenario", header.scenario.empty() ? header.name : header.scenario);
    add("the sweep", sweep);
    add("the number of runs", std::to_string(header.runs));
    add("the trace level", ToString(header.trace));
    add("the interval widths", header.stopRule);
    add("the number of shards", std::to_string(header.shards));
    add("the shard", std::to_string(header.shard));
    return identity;
}

std::string
DifferenceBetween(std::string_view identity, std::string_view expected)
{
    while (!expected.empty())
    {
        TakeIdentityField(identity);
        std::string aspect(TakeIdentityField(expected));
        const auto found = TakeIdentityField(identity);
        const auto wanted = TakeIdentityField(expected);
        if (found == wanted)
        {
            continue;
        }
        const auto isShort = [](std::string_view value) {
            return !value.empty() && value.find('\n') == std::string_view::npos;
        };
        if (isShort(found) && isShort(wanted))
        {
            aspect.append(" (").append(found).append(", not ").append(wanted).append(")");
        }
        return aspect;
    }
    return {};
}

} // namespace ns3::idle
