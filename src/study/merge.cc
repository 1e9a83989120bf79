// SPDX-License-Identifier: GPL-2.0-only

#include "study/merge.h"

#include "base/files.h"
#include "study/plan.h"
#include "trace/hdf5-reader.h"
#include "trace/hdf5-writer.h"

#include "ns3/idle-error.h"

#include <algorithm>

namespace ns3::idle
{
namespace
{

std::string
IdentityOfWhole(FileHeader header)
{
    header.shard = 0;
    return StudyIdentity(header);
}

/// Each shard fills these tables from its own first run, and the whole study from run 1.
bool
IsOfFirstRun(const Rows& piece)
{
    return !piece.Of<WindowRow>().empty() || !piece.Of<CellRow>().empty() ||
           !piece.Of<PositionRow>().empty();
}

void
CheckOneStudy(const std::vector<Hdf5Reader>& shards)
{
    const std::string expected = IdentityOfWhole(shards.front().Header());
    for (const Hdf5Reader& shard : shards)
    {
        if (shard.Header().kind != "study")
        {
            throw InputError(shard.Path() + ": not a study, but the trace of a " +
                             shard.Header().kind);
        }
        const std::string difference = DifferenceBetween(IdentityOfWhole(shard.Header()), expected);
        if (!difference.empty())
        {
            throw InputError(shard.Path() + " and " + shards.front().Path() +
                             " are shards of different studies: they differ in " + difference);
        }
    }
}

/// @param shards in order
void
CheckEachShardOnce(const std::vector<Hdf5Reader>& shards)
{
    const uint64_t count = shards.front().Header().shards;
    const std::string ofCount = " of " + std::to_string(count);
    std::string problems;
    uint64_t next = 0;
    const auto noteGapBefore = [&](uint64_t shard) {
        if (shard == next + 1)
        {
            problems += "\n  shard " + std::to_string(next) + ofCount + " is missing";
        }
        else if (shard > next)
        {
            problems += "\n  shards " + std::to_string(next) + " to " + std::to_string(shard - 1) +
                        ofCount + " are missing";
        }
    };
    for (size_t i = 0; i < shards.size(); ++i)
    {
        const uint64_t shard = shards[i].Header().shard;
        noteGapBefore(shard);
        if (shard < next)
        {
            problems += "\n  shard " + std::to_string(shard) + ofCount +
                        " is doubled: " + shards[i - 1].Path() + " and " + shards[i].Path();
        }
        next = shard + 1;
    }
    noteGapBefore(count);
    if (!problems.empty())
    {
        throw InputError("cannot merge (shards count from 0):" + problems);
    }
}

} // namespace

void
MergeShards(const std::vector<std::string>& inputs, const std::string& output)
{
    if (inputs.empty())
    {
        throw InputError("name the shards to merge");
    }
    CheckOutput(output, inputs);
    std::vector<Hdf5Reader> shards(inputs.begin(), inputs.end());
    CheckOneStudy(shards);
    std::stable_sort(shards.begin(), shards.end(), [](const auto& a, const auto& b) {
        return a.Header().shard < b.Header().shard;
    });
    CheckEachShardOnce(shards);
    FileHeader whole = shards.front().Header();
    whole.shards = 1;
    WriteHdf5(output, whole, [&](uint32_t point, const RowVisitor& visit) {
        for (const Hdf5Reader& shard : shards)
        {
            shard.Read(point, [&](const Rows& rows) {
                if (shard.Header().shard == 0 || !IsOfFirstRun(rows))
                {
                    visit(rows);
                }
            });
        }
    });
}

} // namespace ns3::idle
