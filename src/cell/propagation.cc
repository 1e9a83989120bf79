// SPDX-License-Identifier: GPL-2.0-only

#include "base/lists.h"

#include "ns3/double.h"
#include "ns3/idle-propagation.h"
#include "ns3/pointer.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>

namespace ns3::idle
{

NS_OBJECT_ENSURE_REGISTERED(Propagation);

template <typename T, T Propagation::Settings::*FIELD>
void
Propagation::Set(T value)
{
    m_settings.*FIELD = value;
    ++m_revision;
}

template <typename T, T Propagation::Settings::*FIELD>
T
Propagation::Get() const
{
    return m_settings.*FIELD;
}

TypeId
Propagation::GetTypeId()
{
    using P = Propagation;
    using S = Settings;
    static const TypeId tid =
        TypeId("ns3::idle::Propagation")
            .SetParent<Object>()
            .SetGroupName("IdleMobility")
            .AddConstructor<P>()
            .AddAttribute("LossModel",
                          "The loss on every carrier that has no model of its own.",
                          PointerValue(),
                          MakePointerAccessor(&P::SetLossModel, &P::GetCommonLossModel),
                          MakePointerChecker<PropagationLossModel>())
            .AddAttribute("ShadowingSigma",
                          "Standard deviation of the shadowing, in dB.",
                          DoubleValue(0),
                          MakeDoubleAccessor(&P::Set<double, &S::shadowingSigma>,
                                             &P::Get<double, &S::shadowingSigma>),
                          MakeDoubleChecker<double>(0, 30))
            .AddAttribute("ShadowingDistance",
                          "Metres over which the correlation of the shadowing falls to 1/e.",
                          DoubleValue(50),
                          MakeDoubleAccessor(&P::Set<double, &S::shadowingDistance>,
                                             &P::Get<double, &S::shadowingDistance>),
                          MakeDoubleChecker<double>(1, 1e5))
            .AddAttribute("SiteCorrelation",
                          "Correlation between the shadowing of two sites at one place.",
                          DoubleValue(0.5),
                          MakeDoubleAccessor(&P::Set<double, &S::siteCorrelation>,
                                             &P::Get<double, &S::siteCorrelation>),
                          MakeDoubleChecker<double>(0, 1))
            .AddAttribute("NearestSites",
                          "How many sites a UE hears on each carrier, for each class of power.",
                          UintegerValue(19),
                          MakeUintegerAccessor(&P::Set<uint32_t, &S::nearestSites>,
                                               &P::Get<uint32_t, &S::nearestSites>),
                          MakeUintegerChecker<uint32_t>(1))
            .AddAttribute(
                "CutOff",
                "A cell weaker than this, in dB relative to its carrier's noise, is ignored.",
                DoubleValue(-25),
                MakeDoubleAccessor(&P::Set<double, &S::cutOff>, &P::Get<double, &S::cutOff>),
                MakeDoubleChecker<double>(-200, 0));
    return tid;
}

void
Propagation::SetLossModel(Ptr<PropagationLossModel> model)
{
    m_model = model;
    ++m_revision;
}

Ptr<PropagationLossModel>
Propagation::GetCommonLossModel() const
{
    return m_model;
}

void
Propagation::SetCarrierLossModel(const Carrier& carrier, Ptr<PropagationLossModel> model)
{
    const auto same = [&](const auto& entry) { return entry.first == carrier; };
    EraseIf(m_carrierModels, same);
    if (model)
    {
        m_carrierModels.emplace_back(carrier, model);
    }
    ++m_revision;
}

Ptr<PropagationLossModel>
Propagation::GetLossModel(const Carrier& carrier) const
{
    for (const auto& [own, model] : m_carrierModels)
    {
        if (own == carrier)
        {
            return model;
        }
    }
    return m_model;
}

int64_t
Propagation::AssignStreams(int64_t stream)
{
    Set<int64_t, &Settings::stream>(stream);
    int64_t used = 1;
    if (m_model)
    {
        used += m_model->AssignStreams(stream + used);
    }
    for (const auto& entry : m_carrierModels)
    {
        used += entry.second->AssignStreams(stream + used);
    }
    return used;
}

Ptr<PropagationLossModel>
CreateMacroLossModel(const Carrier& carrier)
{
    const auto model = CreateObject<LogDistancePropagationLossModel>();
    model->SetPathLossExponent(3.76);
    model->SetReference(1, 128.1 - 3 * 37.6 + 21 * std::log10(carrier.khz / 2e6));
    return model;
}

} // namespace ns3::idle
