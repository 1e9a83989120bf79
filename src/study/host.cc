// SPDX-License-Identifier: GPL-2.0-only

#include "study/host.h"

#include "base/number-text.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sched.h>
#include <thread>

namespace ns3::idle
{
namespace
{

constexpr uint64_t MOST_SHARDS = 1'000'000;

std::optional<uint64_t>
NumberInEnvironment(const std::string& name)
{
    const char* text = std::getenv(name.c_str());
    if (text == nullptr || *text == 0)
    {
        return std::nullopt;
    }
    const auto number = ParseCount(text);
    if (!number)
    {
        throw InputError(name + " is '" + text + "', which is not a whole number");
    }
    return number;
}

Shard
ArrayTask()
{
    const auto id = NumberInEnvironment("SLURM_ARRAY_TASK_ID");
    if (!id)
    {
        return {};
    }
    const uint64_t first = NumberInEnvironment("SLURM_ARRAY_TASK_MIN").value_or(0);
    const uint64_t step = NumberInEnvironment("SLURM_ARRAY_TASK_STEP").value_or(1);
    const uint64_t count = NumberInEnvironment("SLURM_ARRAY_TASK_COUNT").value_or(0);
    const uint64_t last = first + (count - 1) * step;
    if (count == 0 || count > MOST_SHARDS || step == 0 || *id < first || *id > last ||
        NumberInEnvironment("SLURM_ARRAY_TASK_MAX").value_or(last) != last)
    {
        throw InputError("the Slurm array is not an even range of tasks; give --shard I/N");
    }
    return {(*id - first) / step, count};
}

Shard
LaunchRank()
{
    for (const auto& [rank, size] : {std::pair{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                     std::pair{"PMI_RANK", "PMI_SIZE"},
                                     std::pair{"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}})
    {
        const auto index = NumberInEnvironment(rank);
        const auto count = NumberInEnvironment(size);
        if (index && count)
        {
            if (*index >= *count || *count > MOST_SHARDS)
            {
                throw InputError(std::string(rank) + " does not fit " + size);
            }
            return {*index, *count};
        }
    }
    return {};
}

/// @return the quota of one cgroup in cores, by version 2's file or version 1's two
std::optional<double>
QuotaOf(const std::filesystem::path& group)
{
    double quota = 0;
    double period = 0;
    if (!(std::ifstream(group / "cpu.max") >> quota >> period))
    {
        std::ifstream(group / "cpu.cfs_quota_us") >> quota;
        std::ifstream(group / "cpu.cfs_period_us") >> period;
    }
    return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

uint32_t
CoresByAffinity()
{
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    {
        return static_cast<uint32_t>(CPU_COUNT(&allowed));
    }
#endif
    return std::thread::hardware_concurrency();
}

} // namespace

Shard
ParseShard(const std::string& text)
{
    const size_t slash = text.find('/');
    const auto index = ParseCount(text.substr(0, slash));
    const auto count =
        slash == std::string::npos ? std::nullopt : ParseCount(text.substr(slash + 1));
    if (!index || !count || *index >= *count || *count > MOST_SHARDS)
    {
        throw InputError("--shard " + text + ": write I/N, with I from 0 to N - 1 and N at most " +
                         std::to_string(MOST_SHARDS));
    }
    return {*index, *count};
}

std::optional<Shard>
ShardFromEnvironment()
{
    const Shard task = ArrayTask();
    const Shard rank = LaunchRank();
    const Shard shard{task.index * rank.count + rank.index, task.count * rank.count};
    return shard.count > 1 ? std::optional(shard) : std::nullopt;
}

std::optional<double>
CgroupCores(const std::filesystem::path& membership, const std::filesystem::path& mount)
{
    std::optional<double> least;
    std::ifstream lines(membership);
    std::string id;
    std::string controllers;
    std::string path;
    while (std::getline(lines, id, ':') && std::getline(lines, controllers, ':') &&
           std::getline(lines, path))
    {
        if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos)
        {
            continue;
        }
        // A limit on any ancestor holds too.
        for (auto group = std::filesystem::path(path).relative_path();; group = group.parent_path())
        {
            if (const auto quota = QuotaOf(mount / controllers / group))
            {
                least = std::min(*quota, least.value_or(*quota));
            }
            if (group.empty())
            {
                break;
            }
        }
    }
    return least;
}

uint32_t
UsableCores()
{
    const double ranks = static_cast<double>(
        std::max<uint64_t>(1, NumberInEnvironment("OMPI_COMM_WORLD_LOCAL_SIZE").value_or(1)));
    const double machine = CgroupCores().value_or(std::thread::hardware_concurrency());
    const double cores = std::min<double>(CoresByAffinity(), std::ceil(machine / ranks));
    return static_cast<uint32_t>(std::max(1.0, cores));
}

} // namespace ns3::idle
