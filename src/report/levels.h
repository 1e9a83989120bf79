// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_REPORT_LEVELS_H
#define IDLE_REPORT_LEVELS_H

#include "base/json.h"
#include "trace/rows.h"

#include <map>

namespace ns3::idle
{

/**
 * One UE's samples, cell by cell. Where they are too many, it cuts time into slots and keeps each
 * cell's lowest and highest filtered level in each, so that no fade or peak is lost.
 */
class LevelSeries
{
  public:
    explicit LevelSeries(size_t most);

    /// Keeps room for a cell, while there is any. Others get what is left when their samples come.
    void Prefer(const std::string& cell);

    /// Takes samples in order of time.
    void Add(const std::string& cell, const MeasurementRow& sample);

    Json ToJson() const;

  private:
    using Samples = std::vector<MeasurementRow>;

    void Keep(Samples& kept, const MeasurementRow& sample);
    void WidenSlots();

    size_t m_most;
    size_t m_kept{0};
    uint64_t m_seen{0};
    uint64_t m_ofOtherCells{0}; ///< the samples of cells that found no room
    double m_slot{0};           ///< in seconds; 0 while every sample is kept
    std::map<std::string, Samples> m_cells;
};

} // namespace ns3::idle

#endif // IDLE_REPORT_LEVELS_H
