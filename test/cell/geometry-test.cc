// SPDX-License-Identifier: GPL-2.0-only

#include "cell/air.h"
#include "helper/sectors.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/double.h"
#include "ns3/idle-sites.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>
#include <numeric>

namespace ns3::idle
{
namespace
{

/// Loses 1 dB each 10 m, and counts its calls.
class RulerLoss : public PropagationLossModel
{
  public:
    mutable int calls{0};

  private:
    double DoCalcRxPower(double power, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override
    {
        ++calls;
        return power - 60 - a->GetDistanceFrom(b) / 10;
    }

    int64_t DoAssignStreams(int64_t /* stream */) override
    {
        return 0;
    }
};

class GeometryTest : public testing::Test
{
  protected:
    void TearDown() override
    {
        Simulator::Destroy();
    }

    Ptr<Cell> Place(const Vector& position,
                    Dbm power,
                    Rat rat = Rat::Eutra,
                    const Ptr<AntennaModel>& antenna = nullptr)
    {
        CellConfig config = DefaultCellConfig(rat);
        config.power = power;
        Ptr<Cell> cell = CreateCell(config);
        const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
        mobility->SetPosition(position);
        cell->AggregateObject(mobility);
        cell->SetAntenna(antenna);
        m_environment->AddCell(cell);
        return cell;
    }

    void PlaceGrid(uint32_t sites, Rat rat, Dbm power)
    {
        const auto antennas = CreateSectorAntennas({});
        for (const Vector& position : SitePositions({sites, 500, {0, 0, 30}}))
        {
            for (const auto& antenna : antennas)
            {
                Place(position, power, rat, antenna);
            }
        }
    }

    std::vector<Signal> HearAt(double x, double y)
    {
        m_ue->SetPosition({x, y, 0});
        return m_air.Receive(m_listener, Duration{0});
    }

    Ptr<RadioEnvironment> m_environment{CreateObject<RadioEnvironment>()};
    Ptr<Propagation> m_propagation{m_environment->GetPropagation()};
    Ptr<RulerLoss> m_ruler{CreateObject<RulerLoss>()};
    Ptr<MobilityModel> m_ue{CreateObject<ConstantVelocityMobilityModel>()};
    Air& m_air{Air::Of(*m_environment)};
    Listener m_listener{m_air.AddListener(PeekPointer(m_ue))};
};

TEST_F(GeometryTest, TheDefaultLossIsTheMacroLawAtTheCarriersFrequency)
{
    Place({0, 0, 0}, 30);
    Place({0, 0, 0}, 30, Rat::Gsm);
    EXPECT_NEAR(HearAt(1000, 0)[0].level, 30 - 128.1 - 21 * std::log10(2140 / 2000.0), 1e-9);
    EXPECT_NEAR(HearAt(0, 100)[1].level, 30 - 90.5 - 21 * std::log10(935.2 / 2000), 1e-9);
}

TEST_F(GeometryTest, SectorsShareOneCallOfTheLossModel)
{
    m_propagation->SetLossModel(m_ruler);
    for (const auto& antenna : CreateSectorAntennas({3, 90, 70, 20}))
    {
        Place({0, 0, 0}, 10, Rat::Eutra, antenna);
    }
    const auto east = HearAt(100, 0);
    EXPECT_EQ(m_ruler->calls, 1);
    EXPECT_NEAR(east[0].level, 10 - 70, 1e-9);
    EXPECT_NEAR(east[1].level, 10 - 70 - 20, 1e-9);
    // Due south is 30 degrees from the second sector, which points at 210.
    EXPECT_NEAR(HearAt(0, -100)[1].level, 10 - 70 - 12 * std::pow(30.0 / 70, 2), 1e-9);
    EXPECT_TRUE(std::isfinite(HearAt(0, 0).at(0).level));
}

TEST_F(GeometryTest, ACarrierMayHaveItsOwnLossModel)
{
    m_propagation->SetLossModel(m_ruler);
    Place({0, 0, 0}, 10);
    const auto gsm = Place({0, 0, 0}, 10, Rat::Gsm);
    EXPECT_EQ(HearAt(100, 0)[1].level, -60);
    const auto fixed = CreateObject<FixedRssLossModel>();
    fixed->SetRss(-77);
    m_propagation->SetCarrierLossModel(gsm->GetConfig().carrier, fixed);
    EXPECT_EQ(HearAt(100, 0)[0].level, -60);
    EXPECT_EQ(HearAt(100, 0)[1].level, -77);
}

TEST_F(GeometryTest, AChainedModelSeesTheRealEndsOfThePath)
{
    const auto cell = Place({0, 0, 0}, 10);
    const auto loss = CreateMacroLossModel(cell->GetConfig().carrier);
    m_propagation->SetLossModel(loss);
    const Dbm outside = HearAt(100, 0)[0].level;
    const auto wall = CreateObject<MatrixPropagationLossModel>();
    wall->SetLoss(cell->GetObject<MobilityModel>(), m_ue, 12);
    loss->SetNext(wall);
    EXPECT_NEAR(HearAt(100, 0).at(0).level, outside - 12, 1e-9);
}

TEST_F(GeometryTest, FixedAndPlacedCellsInterfereAndComeInOrder)
{
    m_propagation->SetLossModel(m_ruler);
    for (int i = 0; i < 2; ++i)
    {
        Place({0, 0, 0}, 10)->SetLevel(-60);
        Place({0, 0, 0}, 10);
    }
    const auto signals = HearAt(100, 0);
    ASSERT_EQ(signals.size(), 4U);
    for (CellId id = 0; id < 4; ++id)
    {
        EXPECT_EQ(signals[id].cell, id);
        EXPECT_NEAR(signals[id].quality, -10 * std::log10(8), 1e-4);
    }
}

TEST_F(GeometryTest, ChangesDuringARunTakeEffect)
{
    m_propagation->SetLossModel(m_ruler);
    const auto cell = Place({0, 0, 0}, 10);
    EXPECT_EQ(HearAt(100, 0)[0].level, -60);
    cell->SetAttribute("Power", DoubleValue(13));
    EXPECT_EQ(HearAt(100, 0)[0].level, -57);
    cell->SetAntenna(CreateSectorAntenna(270));
    EXPECT_EQ(HearAt(100, 0)[0].level, -77);
    const auto mobility = cell->GetObject<ConstantVelocityMobilityModel>();
    mobility->SetPosition({300, 0, 0});
    EXPECT_NEAR(HearAt(100, 0)[0].level, -67, 1e-9);

    mobility->SetVelocity({-10, 0, 0});
    HearAt(100, 0);
    Simulator::Stop(Seconds(25));
    Simulator::Run();
    EXPECT_NEAR(HearAt(100, 0)[0].level, 13 - 65 - 20, 1e-9);
    cell->SetActive(false);
    EXPECT_TRUE(HearAt(100, 0).empty());
}

TEST_F(GeometryTest, ACellFarUnderTheNoiseIsIgnored)
{
    m_propagation->SetLossModel(m_ruler);
    Place({0, 0, 0}, 0);
    // The noise is -125.24 dBm, and the cut-off 25 dB below it.
    EXPECT_EQ(HearAt(902, 0).size(), 1U);
    EXPECT_EQ(HearAt(903, 0).size(), 0U);
}

TEST_F(GeometryTest, AUeHearsTheNearestSitesWhereverItCameFrom)
{
    m_propagation->SetAttribute("NearestSites", UintegerValue(7));
    PlaceGrid(91, Rat::Eutra, 30);
    const auto cellsAt = [&](double x, double y) {
        std::vector<CellId> cells;
        for (const Signal& signal : HearAt(x, y))
        {
            cells.push_back(signal.cell);
        }
        return cells;
    };
    std::vector<CellId> middle(21);
    std::iota(middle.begin(), middle.end(), 0);
    EXPECT_EQ(cellsAt(20, 20), middle);
    const auto far = cellsAt(1300, 700);
    EXPECT_EQ(far.size(), 21U);
    EXPECT_GT(far.front(), 2U);
    cellsAt(1290, 710);
    EXPECT_EQ(cellsAt(1300, 700), far);
    EXPECT_EQ(cellsAt(20, 20), middle);
}

TEST_F(GeometryTest, SmallCellsDoNotHideAMacroCell)
{
    m_propagation->SetAttribute("NearestSites", UintegerValue(3));
    Place({900, 0, 30}, 30);
    for (int i = 0; i < 10; ++i)
    {
        Place({10.0 * i, 5, 2}, -10);
    }
    const auto signals = HearAt(0, 0);
    ASSERT_EQ(signals.size(), 4U);
    EXPECT_EQ(signals[0].cell, 0U);
}

TEST_F(GeometryTest, ShadowingBelongsToASiteAndOutlastsOtherChanges)
{
    m_propagation->SetLossModel(m_ruler);
    m_propagation->SetAttribute("ShadowingSigma", DoubleValue(8));
    const auto first = Place({-100, 0, 0}, 10);
    Place({100, 0, 0}, 10);
    Place({100, 0, 0}, 10, Rat::Gsm);
    const auto before = HearAt(0, 0);
    EXPECT_NE(before[0].level, before[1].level);
    EXPECT_EQ(before[1].level, before[2].level);
    first->SetLevel(-90);
    EXPECT_EQ(HearAt(0, 0)[1].level, before[1].level);
    m_propagation->AssignStreams(5);
    EXPECT_NE(HearAt(0, 0)[1].level, before[1].level);
}

TEST_F(GeometryTest, AMissingMobilityModelIsFatal)
{
    Place({0, 0, 0}, 10);
    Listener nowhere = m_air.AddListener(PeekPointer(m_ruler));
    EXPECT_DEATH(m_air.Receive(nowhere, Duration{0}), "UE 1 .* needs a MobilityModel");
    m_environment->AddCell(CreateCell(m_environment->GetCell(0)->GetConfig()));
    EXPECT_DEATH(HearAt(0, 0), "Cell 2 has a Power, so its Node needs a MobilityModel");
}

/// Prints the manual's table of the error that ignoring far sites makes, and holds it to its
/// bounds.
class CutOffErrorTest : public GeometryTest, public testing::WithParamInterface<Rat>
{
  protected:
    /// @return the strongest cell at each of many places around the middle site
    std::vector<Signal> Survey(uint32_t nearestSites)
    {
        m_propagation->SetAttribute("NearestSites", UintegerValue(nearestSites));
        std::vector<Signal> best;
        for (int row = -20; row < 20; ++row)
        {
            for (int column = -25; column < 25; ++column)
            {
                const auto signals = HearAt(41.0 * column, 47.0 * row);
                best.push_back(*std::max_element(
                    signals.begin(),
                    signals.end(),
                    [](const Signal& a, const Signal& b) { return a.level < b.level; }));
            }
        }
        return best;
    }
};

TEST_P(CutOffErrorTest, IsSmallAndFallsAsMoreSitesAreHeard)
{
    PlaceGrid(331, GetParam(), GetParam() == Rat::Eutra ? 30 : 48);
    m_propagation->SetAttribute("ShadowingSigma", DoubleValue(8));
    m_propagation->SetAttribute("CutOff", DoubleValue(-200));
    const auto exact = Survey(331);
    m_propagation->SetAttribute("CutOff", DoubleValue(-25));
    double lastMean = INFINITE_DB;
    for (const uint32_t sites : {7, 19, 37})
    {
        const auto cut = Survey(sites);
        std::vector<Db> errors;
        for (size_t i = 0; i < cut.size(); ++i)
        {
            if (cut[i].cell == exact[i].cell)
            {
                errors.push_back(cut[i].quality - exact[i].quality);
            }
        }
        std::sort(errors.begin(), errors.end());
        const double mean =
            std::accumulate(errors.begin(), errors.end(), 0.0) / static_cast<double>(errors.size());
        std::cout << ToString(GetParam()) << ", " << sites << " sites: mean " << mean
                  << " dB, 95th percentile " << errors[errors.size() * 95 / 100]
                  << " dB, strongest cell missed at " << cut.size() - errors.size() << " of "
                  << cut.size() << " places\n";
        EXPECT_GE(errors.front(), 0);
        EXPECT_LT(mean, sites >= 19 ? std::min(0.25, lastMean) : 1);
        lastMean = mean;
    }
}

INSTANTIATE_TEST_SUITE_P(Rats, CutOffErrorTest, testing::Values(Rat::UtraFdd, Rat::Eutra));

} // namespace
} // namespace ns3::idle
