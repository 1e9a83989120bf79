// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_SCENARIO_LIMITS_H
#define IDLE_SCENARIO_LIMITS_H

#include <chrono>
#include <cstddef>
#include <string>

/// What a scenario may hold. Each is far above real use, and doc/scenario-format.rst states it.
namespace ns3::idle::limits
{

inline constexpr int FORMAT = 1;
inline constexpr size_t FILE_BYTES = 32 << 20;
inline constexpr size_t FILES = 64; ///< read through `extends`
inline constexpr size_t NESTING = 32;
inline constexpr size_t VALUES = 2'000'000;       ///< keys aside
inline constexpr size_t ALIASED_VALUES = 500'000; ///< copied by YAML aliases
inline constexpr size_t VARIANTS = 64;
inline constexpr size_t CELLS = 100'000;
inline constexpr size_t LISTED = 2'000'000; ///< neighbour and layer entries, in all cells together
inline constexpr size_t UES = 1'000'000;
inline constexpr size_t POPULATIONS = 100;
inline constexpr size_t ANTENNA_MODELS = 400; ///< that differ in more than their azimuth
inline constexpr size_t CHAINED_MODELS = 8;
inline constexpr size_t STEPS = 100'000;
inline constexpr std::chrono::hours SIMULATED_TIME{366 * 24};

/// In bytes, for a key in a file and for one that a PATH adds.
inline constexpr size_t LONGEST_KEY = 200;

/// @return the words for a limit that is passed, such as "more than the limit of 64 files"
inline std::string
Past(size_t limit, const std::string& things)
{
    return "more than the limit of " + std::to_string(limit) + " " + things;
}

} // namespace ns3::idle::limits

#endif // IDLE_SCENARIO_LIMITS_H
