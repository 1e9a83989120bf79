// SPDX-License-Identifier: GPL-2.0-only

#include "support/run-for.h"
#include "support/scratch-directory.h"
#include "trace/hdf5-reader.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/double.h"
#include "ns3/idle-figures.h"
#include "ns3/idle-helper.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <gtest/gtest.h>

namespace ns3::idle
{
namespace
{

class HelperTest : public testing::Test
{
  protected:
    void TearDown() override
    {
        Simulator::Destroy();
    }

    IdleHelper m_idle;
};

TEST(HexGrid, FillsRingAfterRingWithNoTwoSitesCloserThanTheSpacing)
{
    const auto sites = SitePositions({20, 500, {100, 200, 25}});
    ASSERT_EQ(sites.size(), 20U);
    for (size_t i = 1; i < sites.size(); ++i)
    {
        const double expected = i < 7        ? 500
                                : i == 19    ? 1500
                                : i % 2 == 1 ? 1000
                                             : 500 * std::sqrt(3);
        EXPECT_NEAR(CalculateDistance(sites[i], {100, 200, 25}), expected, 1e-9) << i;
        for (size_t j = 0; j < i; ++j)
        {
            EXPECT_GT(CalculateDistance(sites[i], sites[j]), 499.9);
        }
    }
    EXPECT_DEATH(SitePositions({7, 0, {}}), "spacing of a HexGrid must be above 0");
}

TEST_F(HelperTest, AWrongValueOfThePropagationNamesTheAttributeAndWhatItAllows)
{
    const Ptr<Propagation> propagation = m_idle.GetPropagation();
    EXPECT_DEATH(propagation->SetAttribute("ShadowingSigma", DoubleValue(31)),
                 "ShadowingSigma must be 0 to 30 dB, not '31'");
    EXPECT_DEATH(propagation->SetAttribute("CutOff", DoubleValue(NAN)), "CutOff must be -200 to 0");
    EXPECT_DEATH(propagation->SetAttribute("NearestSites", DoubleValue(1.5)),
                 "NearestSites must be a whole number from 1");
    UintegerValue sites;
    propagation->GetAttribute("NearestSites", sites);
    EXPECT_EQ(sites.Get(), 19U);
}

TEST_F(HelperTest, AStringIsSpeltAsInAScenarioFile)
{
    m_idle.SetCellAttribute("Level", StringValue("\u221270 dBm"));
    m_idle.SetCellAttribute("QQualMin", StringValue("None"));
    m_idle.SetCellAttribute("Paging", StringValue("TRUE"));
    m_idle.SetCellAttribute("TReselection", StringValue("2 seconds"));
    const CellConfig cell = m_idle.DescribeCell(Rat::UtraFdd);
    EXPECT_EQ(cell.level, -70);
    EXPECT_FALSE(cell.broadcast.qQualMin);
    EXPECT_TRUE(cell.paging);
    EXPECT_EQ(cell.broadcast.tReselection, std::chrono::seconds{2});
    m_idle.GetPropagation()->SetAttribute("ShadowingSigma", StringValue("8 dB"));
    const Ptr<Ue> ue = m_idle.InstallUe(CreateObject<Node>(), "Mode", StringValue("Manual"));
    EXPECT_EQ(ue->GetConfig().mode, SelectionMode::Manual);
    ue->SwitchOn();
    EXPECT_DEATH(ue->SetAttribute("Timing", StringValue("slowest")),
                 "Timing can be set only while");
}

TEST_F(HelperTest, WrongFiguresAndTracesAreFatal)
{
    const auto collector = [](Duration warmUp, Db margin) {
        FigureOptions options;
        options.warmUp = warmUp;
        options.worseMargin = margin;
        return FigureCollector(options);
    };
    EXPECT_DEATH(collector(Duration{-1}, 3), "warmUp .* must be 0 or more");
    EXPECT_DEATH(collector(Duration{0}, NAN), "worseMargin must be 0 dB or more");
    EXPECT_DEATH(collector(Duration{0}, 3).Add("all", {}), "other than 'all'");
    EXPECT_DEATH(TraceToHdf5("never.h5", {CreateObject<Ue>()}), "Install the UEs");
    EXPECT_DEATH(SitePositions({0, 500, {}}), "at least one site");
}

Reply
Answer(const Reply* reply, const Access& /* access */)
{
    return *reply;
}

TEST_F(HelperTest, AWrongReplyIsFatal)
{
    const Carrier carrier =
        m_idle.InstallCell(CreateObject<Node>(), Rat::Eutra)->GetConfig().carrier;
    m_idle.InstallUe(CreateObject<Node>())->SwitchOn();
    const auto answer = [&](const Reply& reply) {
        m_idle.GetEnvironment()->SetAccessHandler(MakeBoundCallback(&Answer, &reply));
        RunFor(Seconds(30));
    };
    Reply priority;
    priority.priorities = {{carrier, 8}};
    EXPECT_DEATH(answer(priority), "priority in a Reply must be from 0 to 7, not 8");
    Reply wait;
    wait.wait = Duration{-1};
    EXPECT_DEATH(answer(wait), "must be 0 or more");
    Reply reject;
    reject.kind = Reply::Kind::Reject;
    EXPECT_DEATH(answer(reject), "needs a cause");
}

TEST_F(HelperTest, ACopyOfAnInstalledCellIsACellOfItsOwn)
{
    const Ptr<Cell> cell =
        m_idle.InstallCell(CreateObject<Node>(), Rat::Gsm, "Level", DoubleValue(-70));
    const Ptr<Cell> copy = CopyObject(DynamicCast<GsmCell>(cell));
    EXPECT_EQ(copy->GetId(), NO_CELL);
    EXPECT_EQ(copy->GetConfig().level, -70);
    EXPECT_EQ(m_idle.InstallCell(CreateObject<Node>(), copy)->GetId(), 1U);
}

TEST_F(HelperTest, AttributesReachTheRatsThatHaveThemAndTheCallOverridesThem)
{
    m_idle.SetCellAttribute("QHyst", DoubleValue(6));
    m_idle.SetCellAttribute("Channel", UintegerValue(2));
    const auto node = CreateObject<Node>();
    const auto tdd = m_idle.InstallCell(node, Rat::UtraTdd128, "QHyst", DoubleValue(10));
    EXPECT_EQ(node->GetObject<UtraTddCell>(), tdd);
    EXPECT_EQ(tdd->GetConfig().carrier, MakeCarrier(Rat::UtraTdd128, 9550));
    EXPECT_EQ(tdd->GetConfig().level, -59);
    EXPECT_EQ(tdd->GetConfig().broadcast.qHyst, 10);
    EXPECT_EQ(m_idle.DescribeCell(Rat::Eutra).broadcast.qHyst, 6);
    EXPECT_EQ(m_idle.DescribeCell(Rat::Gsm).carrier.arfcn, 7U);
    EXPECT_EQ(m_idle.GetEnvironment()->GetNCells(), 1U);
}

TEST_F(HelperTest, MistakesAreFatal)
{
    const auto node = CreateObject<Node>();
    m_idle.InstallCell(node, Rat::Gsm);
    EXPECT_DEATH(m_idle.InstallCell(node, Rat::Eutra), "has a cell already");
    EXPECT_DEATH(m_idle.SetCellAttribute("Qhyst", DoubleValue(2)),
                 "No kind of cell has an attribute Qhyst");
    EXPECT_DEATH(m_idle.DescribeCell(Rat::Gsm, "QHyst", DoubleValue(2)), "QHyst");
    EXPECT_DEATH(m_idle.InstallHexGrid({}, DefaultCellConfig(Rat::Gsm)), "need a Power");
    EXPECT_DEATH(m_idle.EnableHdf5("unused.h5"), "Install the UEs before");
}

TEST_F(HelperTest, AUeReselectsBetweenTwoCellsAndIsTraced)
{
    const ScratchDirectory directory;
    const auto one =
        m_idle.InstallCell(CreateObject<Node>(), Rat::UtraFdd, "Level", DoubleValue(-60));
    const auto two =
        m_idle.InstallCell(CreateObject<Node>(), Rat::UtraFdd, "Level", DoubleValue(-70));
    const auto ue = m_idle.InstallUe(CreateObject<Node>());
    EXPECT_EQ(m_idle.AssignStreams(0), 2);
    m_idle.EnableHdf5(directory / "a.h5");
    ue->SwitchOn();
    RunFor(Seconds(60));
    EXPECT_EQ(ue->GetServingCell(), one->GetId());
    one->SetLevel(-80);
    RunFor(Seconds(60));
    EXPECT_EQ(ue->GetServingCell(), two->GetId());
    Simulator::Destroy();

    std::vector<std::string> camps;
    Hdf5Reader(directory / "a.h5").Read(0, [&](const Rows& rows) {
        for (const EventRow& event : rows.Of<EventRow>())
        {
            if (rows.texts[event.kind] == "camp")
            {
                camps.emplace_back(rows.texts[event.cell]);
            }
        }
    });
    EXPECT_EQ(camps, (std::vector<std::string>{"1", "2"}));
}

TEST_F(HelperTest, ADrivingUeCampsOnTheSectorThatFacesIt)
{
    const CellConfig macro =
        m_idle.DescribeCell(Rat::Eutra, "Name", StringValue("M"), "Power", DoubleValue(30));
    Sectors sectors;
    sectors.azimuth = 90;
    EXPECT_EQ(m_idle.InstallHexGrid({}, macro, sectors).size(), 57U);
    const auto node = CreateObject<Node>();
    const auto car = CreateObject<ConstantVelocityMobilityModel>();
    car->SetPosition({50, 0, 1.5});
    car->SetVelocity({2, 0, 0});
    node->AggregateObject(car);
    const auto ue = m_idle.InstallUes(node).at(0);
    ue->SwitchOn();
    const auto serving = [&] {
        return m_idle.GetEnvironment()->GetCell(ue->GetServingCell())->GetName();
    };
    RunFor(Seconds(30));
    EXPECT_EQ(serving(), "M-1-1");
    RunFor(Seconds(250)); // to 110 m east of the second site
    EXPECT_EQ(serving(), "M-2-1");
}

} // namespace
} // namespace ns3::idle
