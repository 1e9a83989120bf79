// SPDX-License-Identifier: GPL-2.0-only

// The DRX cycle under four cells of fixed level. Costs are in seconds.

#include "benchmark/bare-events.h"
#include "benchmark/side-by-side.h"
#include "support/run-for.h"

#include "ns3/abort.h"
#include "ns3/double.h"
#include "ns3/idle-helper.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-ue-net-device.h"
#include "ns3/lte-ue-rrc.h"
#include "ns3/mobility-helper.h"

namespace ns3::idle
{
namespace
{

void
CountSample(uint64_t* samples, const Measurement& /* sample */)
{
    ++*samples;
}

/// @return the cost of a UE-second, for UEs with typical noise that sample four cells each cycle
double
IdleUeSecond(Rat rat, uint32_t ues, double seconds)
{
    IdleHelper idle;
    for (Dbm level : {-70, -77, -78, -79})
    {
        CellConfig cell = DefaultCellConfig(rat);
        cell.level = level;
        idle.InstallCell(CreateObject<Node>(), CreateCell(cell));
    }
    NodeContainer phones;
    phones.Create(ues);
    for (const Ptr<Ue>& ue : idle.InstallUes(phones))
    {
        ue->SwitchOn();
    }
    RunFor(Seconds(60));
    const double cost = ProcessorTime([&] { RunFor(Seconds(seconds)); });

    uint64_t samples = 0;
    idle.GetUes().front()->TraceConnectWithoutContext("Measurement",
                                                      MakeBoundCallback(&CountSample, &samples));
    RunFor(Seconds(12.8));
    NS_ABORT_MSG_IF(samples != 40, "the UE took " << samples << " samples in ten cycles");
    Simulator::Destroy();
    return cost / seconds / ues;
}

void
CycleAgainstBareEvent(benchmark::State& state)
{
    constexpr uint64_t cycles = 300'000;
    const auto bare = [] {
        const auto variable = CreateObject<NormalRandomVariable>();
        Simulator::ScheduleNow(&BareEvent, PeekPointer(variable), uint64_t{cycles});
        const double cost = ProcessorTime([] { RunFor(Seconds(1.28 * cycles)); });
        Simulator::Destroy();
        return cost / cycles;
    };
    CompareCosts(
        state,
        9,
        [] { return 1.28 * IdleUeSecond(Rat::UtraFdd, 1, 1.28 * cycles); },
        bare);
}

/// @return the cost of a UE-second in ns-3's LTE module, with no EPC and UEs that never attach
double
LteUeSecond(uint32_t ues, double seconds)
{
    NodeContainer cells;
    cells.Create(4);
    NodeContainer phones;
    phones.Create(ues);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::GridPositionAllocator", "DeltaX", DoubleValue(50));
    mobility.Install(NodeContainer(cells, phones));
    const auto lte = CreateObject<LteHelper>();
    lte->InstallEnbDevice(cells);
    const NetDeviceContainer devices = lte->InstallUeDevice(phones);
    for (uint32_t i = 0; i < ues; ++i)
    {
        const auto device = DynamicCast<LteUeNetDevice>(devices.Get(i));
        // Its own cell selection would go on to connect.
        device->GetRrc()->GetAsSapProvider()->ForceCampedOnEnb(1, device->GetDlEarfcn());
    }
    RunFor(Seconds(0.5));
    const double cost = ProcessorTime([&] { RunFor(Seconds(seconds)); });
    NS_ABORT_IF(DynamicCast<LteUeNetDevice>(devices.Get(0))->GetRrc()->GetState() !=
                LteUeRrc::IDLE_CAMPED_NORMALLY);
    Simulator::Destroy();
    return cost / seconds / ues;
}

/// Here the two are UE-seconds simulated in a second.
void
UeSecondsAgainstLteModule(benchmark::State& state)
{
    constexpr uint32_t ues = 20;
    CompareCosts(
        state,
        3,
        [] { return 1 / IdleUeSecond(Rat::Eutra, ues, 20'000); },
        [] { return 1 / LteUeSecond(ues, 3); });
}

BENCHMARK(CycleAgainstBareEvent)->Iterations(1);
BENCHMARK(UeSecondsAgainstLteModule)->Iterations(1);

} // namespace
} // namespace ns3::idle
