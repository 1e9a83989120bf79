// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_UE_AS_HEARD_H
#define IDLE_UE_AS_HEARD_H

#include "cell/signal.h"

#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <vector>

namespace ns3::idle
{

/// A signal as the UE's stack gets it. Only the Receiver can see its true level and quality.
class Heard : private Signal
{
  public:
    explicit Heard(const Signal& signal)
        : Signal(signal)
    {
    }

    using Signal::acquirable;
    using Signal::carrier;
    using Signal::cell;
    using Signal::decodable;
    using Signal::pci;

  private:
    friend class Receiver;
};

/// Hides the true level of a signal.
struct ToHeard
{
    Heard operator()(const Signal& signal) const
    {
        return Heard{signal};
    }
};

/// The cells that reach the antenna, in order of CellId.
using HeardCells =
    boost::iterator_range<boost::transform_iterator<ToHeard, std::vector<Signal>::const_iterator>>;

} // namespace ns3::idle

#endif // IDLE_UE_AS_HEARD_H
