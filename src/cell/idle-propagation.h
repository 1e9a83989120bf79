// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_PROPAGATION_H
#define IDLE_PROPAGATION_H

#include "ns3/idle-carrier.h"
#include "ns3/idle-units.h"
#include "ns3/object.h"
#include "ns3/propagation-loss-model.h"

#include <vector>

namespace ns3::idle
{

/**
 * How the cells that have a power reach the UEs of one RadioEnvironment:
 * level = power + antenna gain - loss + shadowing. Positions come from the MobilityModels of the
 * cells' and the UEs' Nodes. Cells at one position form a site.
 *
 * Attributes: "LossModel", "ShadowingSigma", "ShadowingDistance", "SiteCorrelation",
 * "NearestSites" and "CutOff". Any may change during a run.
 */
class Propagation : public Object
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    /// Sets the model of every carrier that has none of its own. Null restores the default.
    void SetLossModel(Ptr<PropagationLossModel> model);

    /// Sets the model of one carrier. Null takes it away.
    void SetCarrierLossModel(const Carrier& carrier, Ptr<PropagationLossModel> model);

    /// @return the model set for a carrier, or null where the default, a macro-cell law, holds
    Ptr<PropagationLossModel> GetLossModel(const Carrier& carrier) const;

    /// Fixes the streams of the shadowing and of the loss models. @return the number used
    int64_t AssignStreams(int64_t stream);

  private:
    friend class Field;
    friend class PropagationAttributes;

    /// The values of the attributes that are numbers.
    struct Settings
    {
        Db shadowingSigma{0};         ///< standard deviation
        double shadowingDistance{50}; ///< metres over which the correlation falls to 1/e
        double siteCorrelation{0.5};  ///< between two sites at one place
        uint32_t nearestSites{19};    ///< heard on each carrier
        Db cutOff{-25};               ///< relative to the carrier's noise
        int64_t stream{0};            ///< of the shadowing
    };

    /// @return the attribute LossModel
    Ptr<PropagationLossModel> GetCommonLossModel() const;

    Settings m_settings;               ///< the attributes
    Ptr<PropagationLossModel> m_model; ///< for the carriers with none of their own
    std::vector<std::pair<Carrier, Ptr<PropagationLossModel>>> m_carrierModels; ///< for the rest
    uint64_t m_revision{0};                                                     ///< counts changes
};

/// @return the default loss: 128.1 + 37.6 log10(d / km) + 21 log10(f / 2 GHz) dB
Ptr<PropagationLossModel> CreateMacroLossModel(const Carrier& carrier);

} // namespace ns3::idle

#endif // IDLE_PROPAGATION_H
