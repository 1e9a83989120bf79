// SPDX-License-Identifier: GPL-2.0-only

#include "study/host.h"
#include "support/scratch-directory.h"

#include "ns3/idle-error.h"

#include <gtest/gtest.h>
#include <map>
#include <memory>
#include <sched.h>

namespace ns3::idle
{
namespace
{

/// @return the shard under some environment variables, as "I/N"
std::string
ShardUnder(const std::map<std::string, std::string>& variables)
{
    const std::shared_ptr<void> restore(nullptr, [&](void*) {
        for (const auto& variable : variables)
        {
            unsetenv(variable.first.c_str());
        }
    });
    for (const auto& [name, value] : variables)
    {
        setenv(name.c_str(), value.c_str(), 1);
    }
    const auto shard = ShardFromEnvironment();
    return shard ? std::to_string(shard->index) + "/" + std::to_string(shard->count) : "none";
}

TEST(Host, ReadsTheShardOfSlurmAndMpi)
{
    std::map<std::string, std::string> array{{"SLURM_ARRAY_TASK_ID", "5"},
                                             {"SLURM_ARRAY_TASK_MIN", "1"},
                                             {"SLURM_ARRAY_TASK_MAX", "7"},
                                             {"SLURM_ARRAY_TASK_STEP", "2"},
                                             {"SLURM_ARRAY_TASK_COUNT", "4"}};
    EXPECT_EQ(ShardUnder(array), "2/4");
    array.insert({{"PMI_RANK", "1"}, {"PMI_SIZE", "3"}});
    EXPECT_EQ(ShardUnder(array), "7/12");
    array["SLURM_ARRAY_TASK_MAX"] = "9";
    EXPECT_THROW(ShardUnder(array), InputError);
    // A batch script that asked for four tasks is one process until it calls srun.
    EXPECT_EQ(ShardUnder({{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "4"}}), "none");
    EXPECT_EQ(ShardUnder({{"SLURM_PROCID", "3"}, {"SLURM_STEP_NUM_TASKS", "4"}}), "3/4");
    EXPECT_THROW(ShardUnder({{"PMI_RANK", "x"}, {"PMI_SIZE", "3"}}), InputError);
}

TEST(Host, TakesTheTightestCgroupQuota)
{
    const ScratchDirectory root;
    root.Put("a/b/cpu.max", "max 100000\n");
    EXPECT_EQ(CgroupCores(root.Put("v2", "0::/a/b\n"), root / ""), std::nullopt);
    root.Put("a/cpu.max", "250000 100000\n");
    root.Put("cpu.max", "800000 100000\n");
    EXPECT_EQ(CgroupCores(root / "v2", root / ""), 2.5);
    root.Put("cpu,cpuacct/c/cpu.cfs_quota_us", "50000\n");
    root.Put("cpu,cpuacct/c/cpu.cfs_period_us", "100000\n");
    EXPECT_EQ(CgroupCores(root.Put("v1", "3:cpuset:/a\n2:cpu,cpuacct:/c\n"), root / ""), 0.5);
}

TEST(Host, KeepsToItsAffinity)
{
    cpu_set_t all;
    cpu_set_t one;
    ASSERT_EQ(sched_getaffinity(0, sizeof all, &all), 0);
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
    EXPECT_EQ(UsableCores(), 1U);
    sched_setaffinity(0, sizeof all, &all);
}

} // namespace
} // namespace ns3::idle
