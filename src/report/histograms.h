// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_REPORT_HISTOGRAMS_H
#define IDLE_REPORT_HISTOGRAMS_H

#include "base/json.h"
#include "trace/rows.h"

#include "ns3/idle-study-result.h"

#include <array>
#include <map>

namespace ns3::idle
{

/// Counts the delays of each check of a point, in equal bins from its least to its greatest.
class DelayHistograms
{
  public:
    explicit DelayHistograms(const std::vector<CheckSummary>& checks);

    void Add(const Rows& rows);

    /// @return for each check, its bins that are not empty
    Json ToJson() const;

  private:
    static constexpr size_t BINS = 30;

    struct Histogram
    {
        double start{0};
        double width{0};
        /// Passed, failed, passed with nothing coming, failed with nothing coming.
        std::array<std::array<uint64_t, 4>, BINS> counts{};
    };

    std::map<std::string, Histogram> m_steps;
};

} // namespace ns3::idle

#endif // IDLE_REPORT_HISTOGRAMS_H
