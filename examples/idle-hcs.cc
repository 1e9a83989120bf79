// SPDX-License-Identifier: GPL-2.0-only

// A hierarchical cell structure. A micro cell comes up under a stronger macro cell. It has the
// higher HCS priority, so the UE takes it, but only once the penalty time has shown that the UE
// is not just passing by. Each of the UE's trace sources gets a callback.

#include "ns3/boolean.h"
#include "ns3/command-line.h"
#include "ns3/double.h"
#include "ns3/idle-helper.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <iomanip>
#include <iostream>

using namespace ns3;
using namespace ns3::idle;

namespace
{

std::ostream&
Line()
{
    return std::cout << std::fixed << std::setprecision(2) << std::setw(7) << Now().GetSeconds()
                     << " s  ";
}

void
PrintEvent(Ptr<RadioEnvironment> environment, const UeEvent& event)
{
    Line() << ToString(event.kind)
           << (event.cell == NO_CELL ? "" : " " + environment->GetCell(event.cell)->GetName())
           << ": " << Describe(event.reason) << '\n';
}

void
PrintState(CampingState from, CampingState to)
{
    Line() << ToString(from) << " -> " << ToString(to) << '\n';
}

void
CountAccess(int* count, const Access& /* access */)
{
    ++*count;
}

void
CountSample(int* count, const Measurement& /* sample */)
{
    ++*count;
}

} // namespace

int
main(int argc, char* argv[])
{
    Time penaltyTime = Seconds(40);
    double qHcs = -85;
    CommandLine commandLine(__FILE__);
    commandLine.AddValue("penaltyTime", "How long the micro cell is held back", penaltyTime);
    commandLine.AddValue("qHcs", "The level in dBm above which its priority counts", qHcs);
    commandLine.Parse(argc, argv);

    NodeContainer nodes;
    nodes.Create(3);
    IdleHelper idle;
    idle.SetCellAttribute("Hcs", BooleanValue(true));
    Ptr<Cell> macro = idle.InstallCell(nodes.Get(0),
                                       Rat::UtraFdd,
                                       "Name",
                                       StringValue("macro"),
                                       "Level",
                                       DoubleValue(-60),
                                       "HcsPriority",
                                       UintegerValue(2));
    Ptr<Cell> micro = idle.InstallCell(nodes.Get(1),
                                       Rat::UtraFdd,
                                       "Name",
                                       StringValue("micro"),
                                       "Channel",
                                       UintegerValue(2),
                                       "Level",
                                       DoubleValue(-95),
                                       "HcsPriority",
                                       UintegerValue(6),
                                       "QHcs",
                                       DoubleValue(qHcs));

    // What a cell says of one neighbour is part of its description, not an attribute.
    Neighbour entry;
    entry.cell = micro->GetId();
    entry.temporaryOffset = INFINITE_DB;
    entry.penaltyTime = Duration{penaltyTime.GetMicroSeconds()};
    macro->SetNeighbour(entry);

    int accesses = 0;
    int samples = 0;
    Ptr<Ue> ue = idle.InstallUe(nodes.Get(2));
    ue->TraceConnectWithoutContext("Event", MakeBoundCallback(&PrintEvent, idle.GetEnvironment()));
    ue->TraceConnectWithoutContext("CampingState", MakeCallback(&PrintState));
    ue->TraceConnectWithoutContext("Access", MakeBoundCallback(&CountAccess, &accesses));
    ue->TraceConnectWithoutContext("Measurement", MakeBoundCallback(&CountSample, &samples));
    idle.AssignStreams(0);
    idle.EnableHdf5("idle-hcs.h5");

    ue->SwitchOn();
    Simulator::Schedule(Seconds(60), &Cell::SetLevel, micro, -72.0);
    Simulator::Stop(Seconds(180));
    Simulator::Run();
    std::cout << accesses << " accesses, " << samples << " samples\n";
    Simulator::Destroy();
    return 0;
}
