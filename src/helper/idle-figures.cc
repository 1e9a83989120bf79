// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/idle-figures.h"

#include "base/clock.h"
#include "base/lists.h"
#include "helper/ue-watch.h"

#include "ns3/abort.h"

#include <algorithm>
#include <limits>
#include <set>

namespace ns3::idle
{
namespace
{

void
AddTally(PopulationTally& sum, const PopulationTally& part)
{
    sum.switchedOn += part.switchedOn;
    sum.outOfService += part.outOfService;
    sum.noCell += part.noCell;
    sum.reselections += part.reselections;
    sum.pingPongs += part.pingPongs;
    sum.registrations += part.registrations;
    sum.samples += part.samples;
    sum.worseSamples += part.worseSamples;
    for (const auto& [layer, seconds] : part.layers)
    {
        sum.layers[layer] += seconds;
    }
}

void
AppendFigures(const std::string& group, const PopulationTally& tally, std::vector<Figure>& figures)
{
    const auto add = [&](const std::string& name, auto part, auto whole) {
        figures.push_back({group + "/" + name,
                           whole > 0 ? static_cast<double>(part) / static_cast<double>(whole)
                                     : std::numeric_limits<double>::quiet_NaN()});
    };
    const double hours = tally.switchedOn / 3600;
    add("reselections_per_ue_hour", tally.reselections, hours);
    add("ping_pongs_per_ue_hour", tally.pingPongs, hours);
    add("ping_pong_share", tally.pingPongs, tally.reselections);
    add("registrations_per_ue_hour", tally.registrations, hours);
    add("out_of_service_share", tally.outOfService, tally.switchedOn);
    add("no_cell_share", tally.noCell, tally.switchedOn);
    add("worse_cell_share", tally.worseSamples, tally.samples);
    std::map<Rat, double> rats;
    for (const auto& [layer, seconds] : tally.layers)
    {
        rats[layer.first] += seconds;
    }
    for (const auto& [rat, seconds] : rats)
    {
        add("rat/" + std::string(ToString(rat)) + "_share", seconds, tally.switchedOn);
    }
    for (const auto& [layer, seconds] : tally.layers)
    {
        add("layer/" + LayerName(layer) + "_share", seconds, tally.switchedOn);
    }
}

} // namespace

class FigureCollector::Census
{
  public:
    /// @return the tally of a population, new or not
    std::shared_ptr<PopulationTally> TallyOf(const std::string& name)
    {
        const auto known = std::find_if(populations.begin(),
                                        populations.end(),
                                        [&](const auto& entry) { return entry.first == name; });
        return known != populations.end()
                   ? known->second
                   : populations.emplace_back(name, std::make_shared<PopulationTally>()).second;
    }

    /// Looks at every UE, and again after each period for as long as the collector lives.
    static void SampleAll(const std::weak_ptr<Census>& weak)
    {
        if (const std::shared_ptr<Census> census = weak.lock())
        {
            for (const auto& [ue, watch] : census->watches)
            {
                watch->Sample();
            }
            Simulator::Schedule(ToTime(census->options.samplePeriod), &SampleAll, weak);
        }
    }

    FigureOptions options;
    std::vector<std::pair<std::string, std::shared_ptr<PopulationTally>>> populations;
    std::vector<std::pair<Ptr<Ue>, Ptr<UeWatch>>> watches;
};

FigureCollector::FigureCollector(const FigureOptions& options)
    : m_census(std::make_shared<Census>())
{
    NS_ABORT_MSG_UNLESS(options.samplePeriod > Duration{0}, "The samplePeriod must be above 0");
    NS_ABORT_MSG_UNLESS(options.warmUp >= Duration{0} && options.pingPongWindow >= Duration{0},
                        "The warmUp and the pingPongWindow must be 0 or more");
    NS_ABORT_MSG_UNLESS(options.worseMargin >= 0,
                        "The worseMargin must be 0 dB or more, not " << options.worseMargin);
    m_census->options = options;
    // Each sample stands for the period around it.
    Simulator::Schedule(
        ToTime(std::max(options.warmUp - Clock(), Duration{0}) + options.samplePeriod / 2),
        &Census::SampleAll,
        std::weak_ptr<Census>(m_census));
}

void
FigureCollector::Add(const std::string& population, const std::vector<Ptr<Ue>>& ues)
{
    NS_ABORT_MSG_IF(population.empty() || population == "all" || Contains(population, '/'),
                    "A population needs a name with no '/' in it, other than 'all'; not '"
                        << population << "'");
    const std::shared_ptr<PopulationTally> tally = m_census->TallyOf(population);
    std::set<Ptr<RadioEnvironment>> environments;
    for (const Ptr<Ue>& ue : ues)
    {
        NS_ABORT_MSG_UNLESS(ue && ue->GetEnvironment(), "Install the UEs before counting them");
        environments.insert(ue->GetEnvironment());
        m_census->watches.emplace_back(ue, UeWatch::Attach(*ue, m_census->options, tally));
    }
    // A layer that nobody uses has a share too, so that every run gives the same figures.
    for (const Ptr<RadioEnvironment>& environment : environments)
    {
        for (CellId cell = 0; cell < environment->GetNCells(); ++cell)
        {
            const Carrier& carrier = environment->GetCell(cell)->GetConfig().carrier;
            tally->layers.try_emplace({carrier.rat, carrier.arfcn});
        }
    }
}

std::vector<Figure>
FigureCollector::GetFigures() const
{
    for (const auto& [ue, watch] : m_census->watches)
    {
        watch->Settle();
    }
    PopulationTally all;
    for (const auto& [name, tally] : m_census->populations)
    {
        AddTally(all, *tally);
    }
    std::vector<Figure> figures;
    AppendFigures("all", all, figures);
    if (m_census->populations.size() > 1)
    {
        for (const auto& [name, tally] : m_census->populations)
        {
            AppendFigures(name, *tally, figures);
        }
    }
    return figures;
}

} // namespace ns3::idle
