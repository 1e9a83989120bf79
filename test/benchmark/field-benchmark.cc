// SPDX-License-Identifier: GPL-2.0-only

// Moving UEs on a hexagonal grid of three-sector sites. Costs are in seconds.

#include "benchmark/child-usage.h"
#include "benchmark/side-by-side.h"
#include "cell/air.h"
#include "helper/sectors.h"
#include "radio/draws.h"
#include "support/run-for.h"

#include "ns3/antenna-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/double.h"
#include "ns3/idle-helper.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

#include <cmath>

namespace ns3::idle
{
namespace
{

constexpr double GRID_SPACING = 500;
constexpr uint32_t SITES_OF_100_CELLS = 34;
constexpr uint32_t SITES_OF_10000_CELLS = 3334;

Ptr<PropagationLossModel>
CreateMacroLoss()
{
    return CreateObjectWithAttributes<LogDistancePropagationLossModel>("Exponent",
                                                                       DoubleValue(3.76),
                                                                       "ReferenceLoss",
                                                                       DoubleValue(15.3));
}

/// E-UTRA cells with 8 dB of shadowing, and UEs that drive at 3 m/s and hear the nearest 21.
class Town
{
  public:
    Town(uint32_t sites, uint32_t ues)
    {
        const Ptr<Propagation> propagation = m_idle.GetPropagation();
        propagation->SetLossModel(CreateMacroLoss());
        propagation->SetAttribute("ShadowingSigma", DoubleValue(8));
        propagation->SetAttribute("NearestSites", UintegerValue(7));
        propagation->SetAttribute("CutOff", DoubleValue(-60));
        m_idle.InstallHexGrid({sites, GRID_SPACING},
                              m_idle.DescribeCell(Rat::Eutra,
                                                  "Power",
                                                  DoubleValue(30),
                                                  "Area",
                                                  UintegerValue(1),
                                                  "QHyst",
                                                  DoubleValue(4),
                                                  "QRxLevMin",
                                                  DoubleValue(-124)));

        const Draws draws(1, 1, 0);
        const double width = 0.5 * GRID_SPACING * std::sqrt(sites);
        for (uint32_t i = 0; i < ues; ++i)
        {
            const auto draw = [&](uint64_t which) {
                return draws.Uniform(Purpose::Placement, i, which);
            };
            const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
            mobility->SetPosition({width * (draw(0) - 0.5), width * (draw(1) - 0.5), 1.5});
            const double heading = 2 * M_PI * draw(2);
            mobility->SetVelocity({3 * std::cos(heading), 3 * std::sin(heading), 0});
            const auto node = CreateObject<Node>();
            node->AggregateObject(mobility);
            m_idle.InstallUe(node, CreateUe({}))->SwitchOn();
        }
        RunFor(Seconds(25.6));
        Air& air = Air::Of(*m_idle.GetEnvironment());
        Listener listener{PeekPointer(m_idle.GetUes().front()), 0};
        NS_ABORT_IF(air.Receive(listener, std::chrono::milliseconds{25'600}).size() != 21);
    }

    ~Town()
    {
        Simulator::Destroy();
    }

    Town(const Town&) = delete;
    Town& operator=(const Town&) = delete;

    /// @return the cost of one UE's DRX cycle, with its share of reselections
    double CostOfACycle(int cycles) const
    {
        return ProcessorTime([&] { RunFor(Seconds(1.28 * cycles)); }) / cycles /
               static_cast<double>(m_idle.GetUes().size());
    }

  private:
    IdleHelper m_idle;
};

/// @return the cost of asking ns-3's loss and antenna models about 21 cells, for a moving UE
double
PlainCallsFor21Cells()
{
    constexpr int cycles = 20'000;
    const Ptr<PropagationLossModel> loss = CreateMacroLoss();
    const std::vector<Ptr<AntennaModel>> antennas = CreateSectorAntennas({});
    std::vector<Ptr<MobilityModel>> sites;
    for (const Vector& position : SitePositions({7, GRID_SPACING}))
    {
        sites.emplace_back(CreateObject<ConstantPositionMobilityModel>())->SetPosition(position);
    }
    const auto ue = CreateObject<ConstantVelocityMobilityModel>();
    ue->SetPosition({100, 50, 1.5});
    ue->SetVelocity({3, 0, 0});
    const double cost = ProcessorTime([&] {
        for (int cycle = 0; cycle < cycles; ++cycle)
        {
            for (const Ptr<MobilityModel>& site : sites)
            {
                for (const Ptr<AntennaModel>& antenna : antennas)
                {
                    const Db gain =
                        antenna->GetGainDb(Angles(ue->GetPosition(), site->GetPosition()));
                    benchmark::DoNotOptimize(loss->CalcRxPower(30 + gain, site, ue));
                }
            }
        }
    });
    Simulator::Destroy();
    return cost / cycles;
}

void
MovingCycleAgainstPlainCalls(benchmark::State& state)
{
    CompareCosts(
        state,
        7,
        [] { return Town(SITES_OF_100_CELLS, 100).CostOfACycle(200); },
        PlainCallsFor21Cells);
}

void
CycleAmong10000CellsAgainst100(benchmark::State& state)
{
    CompareCosts(
        state,
        7,
        [] { return Town(SITES_OF_10000_CELLS, 100).CostOfACycle(200); },
        [] { return Town(SITES_OF_100_CELLS, 100).CostOfACycle(200); });
}

/// Processor seconds for a simulated second, among 10,000 cells.
void
Ues100000Against10000(benchmark::State& state)
{
    const auto cost = [](uint32_t ues) {
        return Town(SITES_OF_10000_CELLS, ues).CostOfACycle(10) * ues / 1.28;
    };
    state.counters["peak_bytes"] = MeasureChild([&] { cost(100'000); }).peakBytes;
    CompareCosts(
        state,
        3,
        [&] { return cost(100'000); },
        [&] { return cost(10'000); });
}

BENCHMARK(MovingCycleAgainstPlainCalls)->Iterations(1);
BENCHMARK(CycleAmong10000CellsAgainst100)->Iterations(1);
BENCHMARK(Ues100000Against10000)->Iterations(1);

} // namespace
} // namespace ns3::idle
