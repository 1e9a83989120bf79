// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_REPORT_THINNING_H
#define IDLE_REPORT_THINNING_H

#include "base/lists.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace ns3::idle
{

/**
 * Keeps all of a stream, or a half, a quarter and so on, so as never to pass a limit. It picks by
 * the golden ratio: with every second item, a UE that hops between two cells would stay on one.
 */
template <typename Item>
class EvenSample
{
  public:
    explicit EvenSample(size_t most)
        : m_most(most)
    {
    }

    void Add(Item item)
    {
        const uint64_t lot = GOLDEN_FRACTION * m_seen++;
        if (lot <= m_lastLot)
        {
            m_kept.emplace_back(lot, std::move(item));
        }
        while (m_kept.size() > m_most)
        {
            m_lastLot /= 2;
            const auto loses = [this](const auto& kept) { return kept.first > m_lastLot; };
            EraseIf(m_kept, loses);
        }
    }

    std::vector<Item> Items() const
    {
        std::vector<Item> items;
        items.reserve(m_kept.size());
        for (const auto& [lot, item] : m_kept)
        {
            items.push_back(item);
        }
        return items;
    }

    uint64_t Seen() const
    {
        return m_seen;
    }

  private:
    static constexpr uint64_t GOLDEN_FRACTION = 0x9E3779B97F4A7C15; ///< of 2^64

    size_t m_most;
    uint64_t m_seen{0};
    uint64_t m_lastLot{UINT64_MAX};
    std::vector<std::pair<uint64_t, Item>> m_kept; ///< each with its lot
};

} // namespace ns3::idle

#endif // IDLE_REPORT_THINNING_H
