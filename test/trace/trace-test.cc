// SPDX-License-Identifier: GPL-2.0-only

#include "support/scratch-directory.h"
#include "trace/hdf5-reader.h"
#include "trace/hdf5-writer.h"

#include "ns3/idle-helper.h"
#include "ns3/simulator.h"

#include <gtest/gtest.h>
#include <hdf5.h>
#include <set>

namespace ns3::idle
{
namespace
{

void
ReadAll(const Hdf5Reader& file, uint32_t point, Rows& all)
{
    file.Read(point, [&](const Rows& rows) { all.Append(rows); });
}

std::vector<Ptr<Ue>>
TwoUesUnderACell()
{
    IdleHelper idle;
    idle.InstallCell(CreateObject<Node>(), Rat::UtraFdd);
    auto ues = idle.InstallUes(NodeContainer(2));
    for (const auto& ue : ues)
    {
        ue->SwitchOn();
    }
    return ues;
}

TEST(Hdf5File, GivesBackEachPointOfManyChunksAndLeavesNoHandleOpen)
{
    const ScratchDirectory directory;
    FileHeader header;
    header.scenario = std::string(100'000, '#'); // more than an object header holds
    header.points = {{"a/b", "c"}, {{"1", "é"}, {"2", "x"}, {"3", "y"}}};
    WriteHdf5(directory / "a.h5", header, [](uint32_t point, const RowVisitor& visit) {
        for (uint64_t run = 1; run <= uint64_t{20'000} * point; ++run)
        {
            Rows rows;
            const TextId name = rows.texts.Add(std::to_string(run));
            rows.Of<FigureRow>().push_back({run, point, name, static_cast<double>(run) / 3});
            visit(rows);
        }
    });
    const Hdf5Reader file(directory / "a.h5");
    EXPECT_EQ(file.Header().scenario, header.scenario);
    EXPECT_EQ(file.Header().points.paths, header.points.paths);
    EXPECT_EQ(file.Header().points.values, header.points.values);
    for (uint32_t point = 0; point < 3; ++point)
    {
        Rows rows;
        ReadAll(file, point, rows);
        ASSERT_EQ(rows.Of<FigureRow>().size(), 20'000 * point);
        uint64_t run = 0;
        for (const FigureRow& row : rows.Of<FigureRow>())
        {
            ++run;
            ASSERT_EQ(std::tuple(row.point, row.run, rows.texts[row.name], row.value),
                      std::tuple(point, run, std::to_string(run), static_cast<double>(run) / 3));
        }
    }
    // None may cross the fork of a later study.
    EXPECT_EQ(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL), 0);
}

TEST(Hdf5File, KeepsTextsThatAreLongerThanAChunk)
{
    const ScratchDirectory directory;
    Rows written;
    for (char letter = 'a'; letter <= 'z'; ++letter)
    {
        const TextId text = written.texts.Add(std::string(letter == 'y' ? 2'000'000 : 1, letter));
        written.Of<FigureRow>().push_back({1, 0, text, 0});
    }
    WriteHdf5(directory / "a.h5", {}, [&](uint32_t, const RowVisitor& visit) { visit(written); });
    Rows read;
    ReadAll(Hdf5Reader(directory / "a.h5"), 0, read);
    ASSERT_EQ(read.texts.Size(), 26U);
    for (TextId text = 0; text < 26; ++text)
    {
        EXPECT_TRUE(read.texts[text] == written.texts[text]) << text;
    }
}

TEST(ScriptTrace, AppearsAtDestroyWithEachUeOnce)
{
    const ScratchDirectory directory;
    const auto ues = TwoUesUnderACell();
    TraceToHdf5(directory / "a.h5", {ues[0]});
    TraceToHdf5(directory / "a.h5", ues, TraceLevel::Events);
    Simulator::Stop(Hours(4)); // long enough to stream
    Simulator::Run();
    EXPECT_FALSE(std::filesystem::exists(directory / "a.h5"));
    Simulator::Destroy();

    Rows rows;
    ReadAll(Hdf5Reader(directory / "a.h5"), 0, rows);
    std::multiset<uint32_t> camped;
    for (const EventRow& event : rows.Of<EventRow>())
    {
        if (rows.texts[event.kind] == "camp" && rows.texts[event.cell] == "1")
        {
            camped.insert(event.ue);
        }
    }
    EXPECT_EQ(camped, (std::multiset<uint32_t>{0, 1}));
    double previous = 0;
    for (const MeasurementRow& sample : rows.Of<MeasurementRow>())
    {
        ASSERT_EQ(sample.ue, 0U);
        ASSERT_GE(sample.time, previous);
        previous = sample.time;
    }
    EXPECT_GT(rows.Of<MeasurementRow>().size(), 10'000U);
    EXPECT_NEAR(previous, 4 * 3600, 6);
}

TEST(ScriptTraceDeathTest, RefusesAPathThatCannotBeWritten)
{
    const ScratchDirectory directory;
    EXPECT_DEATH(TraceToHdf5(directory / "missing/a.h5", {}), "missing/a.h5: cannot write");
}

} // namespace
} // namespace ns3::idle
