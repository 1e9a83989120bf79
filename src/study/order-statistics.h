// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_STUDY_ORDER_STATISTICS_H
#define IDLE_STUDY_ORDER_STATISTICS_H

#include "base/files.h"

#include <functional>

namespace ns3::idle
{

/**
 * Finds the exact k-th smallest value of several series, in memory that does not grow with them.
 * A long series spills into a temporary file, over which a histogram then closes in on the value.
 */
class OrderStatistics
{
  public:
    void Add(size_t series, double value);

    /// @return the value of a rank, from 1 to the length of the series
    double Select(size_t series, uint64_t rank);

  private:
    struct Series
    {
        std::vector<uint64_t> keys;    ///< whole numbers in the order of the values
        std::vector<uint64_t> spilled; ///< the offsets of full buffers in the file
    };

    void ForEachBuffer(const Series& series,
                       const std::function<void(const std::vector<uint64_t>&)>& visit) const;
    uint64_t SelectSpilled(const Series& series, uint64_t rank) const;

    std::vector<Series> m_series;
    std::optional<Descriptor> m_file;
};

} // namespace ns3::idle

#endif // IDLE_STUDY_ORDER_STATISTICS_H
