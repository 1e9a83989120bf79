// SPDX-License-Identifier: GPL-2.0-only

#include "procedure/deployment.h"

#include "base/clock.h"
#include "scenario/models.h"

#include "ns3/double.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace ns3::idle
{
namespace
{

// Each user of random numbers has streams of its own, whatever the others take, so a run is the
// same whatever ran before it, and a change in one count moves nobody else's numbers.
constexpr int64_t STREAMS_OF_A_USER = int64_t{1} << 10U;
constexpr int64_t STREAMS_OF_A_POPULATION = int64_t{1} << 32U;
constexpr int64_t SHADOWING_STREAM = STREAMS_OF_A_USER;
constexpr int64_t FIRST_LOSS_STREAM = int64_t{1} << 48U;

constexpr size_t MOST_POSITIONS = 5000;

int64_t
LossStream(const Carrier& carrier)
{
    return FIRST_LOSS_STREAM +
           (int64_t{carrier.khz} * 16 + static_cast<int64_t>(carrier.rat)) * STREAMS_OF_A_USER;
}

/// Cells with equal antennas share one object, which keeps a large network in the cache.
class AntennaStore
{
  public:
    Ptr<AntennaModel> Get(const CellAntenna& antenna)
    {
        const AntennaPattern* pattern = antenna.pattern.get();
        if (!pattern)
        {
            return nullptr;
        }
        Ptr<AntennaModel>& made = m_made[{antenna.azimuth,
                                          pattern->beamwidth,
                                          pattern->frontToBack,
                                          pattern->model ? pattern->model->Signature() : ""}];
        made = made ? made : MakeAntenna(antenna);
        return made;
    }

  private:
    std::map<std::tuple<double, double, Db, std::string>, Ptr<AntennaModel>> m_made;
};

} // namespace

Deployment::Deployment(const Description& description, const Ptr<RadioEnvironment>& environment)
    : m_description(description),
      m_geography(*description.geography),
      m_helper(environment)
{
    const bool placed =
        std::any_of(description.places.begin(),
                    description.places.end(),
                    [](const CellPlace& place) { return place.position.has_value(); });
    InstallCells();
    if (placed)
    {
        InstallPropagation();
    }
    if (m_geography.duration)
    {
        m_collector.emplace(m_geography.figures);
    }
    const bool steered = !description.steps.empty();
    if (steered || m_geography.ueMovement || m_geography.populations.empty())
    {
        Movement atOrigin;
        atOrigin.position = Vector{0, 0, UE_HEIGHT};
        InstallPopulation({"ue", 1, 1, description.ue, m_geography.ueMovement.value_or(atOrigin)},
                          0,
                          placed || m_geography.ueMovement || m_geography.duration);
    }
    int64_t stream = 0;
    for (const Population& population : m_geography.populations)
    {
        InstallPopulation(population, stream += STREAMS_OF_A_POPULATION, true);
    }
    if (m_geography.duration)
    {
        Simulator::ScheduleNow(&Deployment::SwitchOn, this, size_t{steered ? 1U : 0U});
        const double seconds = ToSeconds(*m_geography.duration - m_geography.figures.warmUp);
        m_samples = std::min(MOST_POSITIONS, GetUes().size() * size_t(std::ceil(seconds)));
        SchedulePositionSample(0);
    }
}

void
Deployment::InstallCells()
{
    AntennaStore antennas;
    for (CellId id = 0; id < m_description.cells.size(); ++id)
    {
        const CellConfig& config = m_description.cells[id];
        const CellPlace& place = m_description.places[id];
        if (place.position)
        {
            m_helper.InstallCellAt(*place.position, config, antennas.Get(place.antenna));
        }
        else
        {
            m_helper.InstallCell(CreateObject<Node>(), CreateCell(config));
        }
    }
}

void
Deployment::InstallPropagation()
{
    const PropagationChoice& choice = m_geography.propagation;
    const Ptr<Propagation> propagation = m_helper.GetPropagation();
    propagation->AssignStreams(SHADOWING_STREAM);
    for (const auto& [name, value] : choice.attributes)
    {
        propagation->SetAttribute(name, DoubleValue(value));
    }
    if (choice.nearestSites)
    {
        propagation->SetAttribute("NearestSites", UintegerValue(*choice.nearestSites));
    }
    for (const auto& [carrier, chain] : choice.carriers)
    {
        propagation->SetCarrierLossModel(carrier, MakeLoss(chain, carrier, LossStream(carrier)));
    }
    Ptr<PropagationLossModel> common;
    for (CellId id = 0; id < m_description.cells.size() && !choice.loss.empty(); ++id)
    {
        const Carrier& carrier = m_description.cells[id].carrier;
        if (m_description.places[id].position && !propagation->GetLossModel(carrier))
        {
            const auto model = MakeLoss(choice.loss, carrier, LossStream(carrier));
            propagation->SetCarrierLossModel(carrier, model);
            common = common ? common : model;
        }
    }
    // For a carrier to which a step moves a cell.
    propagation->SetLossModel(common);
}

void
Deployment::InstallPopulation(const Population& population, int64_t firstStream, bool onGround)
{
    std::vector<Ptr<Ue>> ues;
    for (uint32_t i = 0; i < population.count; ++i)
    {
        const int64_t stream = firstStream + i * STREAMS_OF_A_USER;
        const auto node = CreateObject<Node>();
        if (onGround)
        {
            node->AggregateObject(MakeMobility(population.movement, stream + 1));
        }
        ues.push_back(m_helper.InstallUe(node, CreateUe(population.ue)));
        ues.back()->AssignStreams(stream);
        if (i < population.traced)
        {
            m_traced.push_back(ues.back());
        }
    }
    m_populations.emplace(GetUes().size(), population.name);
    if (m_collector)
    {
        m_collector->Add(population.name, ues);
    }
}

void
Deployment::SwitchOn(size_t first) const
{
    for (size_t i = first; i < GetUes().size(); ++i)
    {
        GetUes()[i]->SwitchOn();
    }
}

void
Deployment::SchedulePositionSample(size_t sample)
{
    if (sample < m_samples)
    {
        const Duration start = m_geography.figures.warmUp;
        const Duration step = (*m_geography.duration - start) / static_cast<int64_t>(m_samples);
        const Duration time = start + step * static_cast<int64_t>(sample) + step / 2;
        Simulator::Schedule(ToTime(time - Clock()), &Deployment::SamplePosition, this, sample);
    }
}

void
Deployment::SamplePosition(size_t sample)
{
    const size_t count = GetUes().size();
    const size_t index = count > m_samples ? sample * count / m_samples : sample % count;
    const Ptr<Ue>& ue = GetUes()[index];
    if (ue->GetCampingState() != CampingState::Off)
    {
        m_positions.push_back({Clock(),
                               ue->GetIndex(),
                               m_populations.upper_bound(index)->second,
                               ue->GetObject<MobilityModel>()->GetPosition(),
                               ue->GetServingCell(),
                               ue->GetDisplay().service});
    }
    SchedulePositionSample(sample + 1);
}

const std::vector<Ptr<Ue>>&
Deployment::GetUes() const
{
    return m_helper.GetUes();
}

const std::vector<Ptr<Ue>>&
Deployment::GetTracedUes() const
{
    return m_traced;
}

void
Deployment::Report(RunResult& result)
{
    if (m_collector)
    {
        result.figures = m_collector->GetFigures();
        result.positions = std::move(m_positions);
    }
}

} // namespace ns3::idle
