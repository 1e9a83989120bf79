// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TRACE_FILE_HEADER_H
#define IDLE_TRACE_FILE_HEADER_H

#include "ns3/idle-trace.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::idle
{

/// @return the release of this module
std::string ModuleVersion();

/// @return the release of ns-3 that the module was built against
std::string Ns3Version();

/// @return "results", "events" or "measurements"
std::string ToString(TraceLevel level);

/// @return the level with this name, if there is one
std::optional<TraceLevel> ParseTraceLevel(std::string_view name);

/// A swept value as a number.
struct SweptNumber
{
    double value{0};
    std::string units; ///< "s" for a time, which is then in seconds; "dB", "dBm" or empty
};

/// @return the number in texts such as "4", "-70 dBm" and "640ms"; nothing for "001-01" or "none"
std::optional<SweptNumber> ParseSweptNumber(std::string_view typed);

/// The settings that a file compares.
struct Points
{
    std::vector<std::string> paths;
    std::vector<std::vector<std::string>> values{{}}; ///< for each point, one for each path

    uint32_t Count() const;

    /// @return a point as "PATH=VALUE, PATH=VALUE"
    std::string Describe(uint32_t point) const;

    /// @return a path's value at each point, or none unless all are numbers in the same units
    std::vector<SweptNumber> Numbers(size_t path) const;
};

/// What an HDF5 file says about itself: its root attributes and its points.
struct FileHeader
{
    std::string kind; ///< "run", "study" or "script"
    std::string name; ///< the scenario's id or file, or what a script calls its study
    std::string title;
    std::string variant;
    std::string scenario; ///< the resolved YAML
    std::string replay;   ///< the command that repeats a run, less its number and swept values
    std::string stopRule; ///< what ends a study early; empty if nothing does
    std::string moduleVersion{ModuleVersion()};
    std::string ns3Version{Ns3Version()};
    uint64_t seed{1};
    uint64_t runs{1}; ///< asked for at each point, in all shards together
    uint64_t shard{0};
    uint64_t shards{1};
    TraceLevel trace{TraceLevel::Results};
    Points points;

    /// Calls `visit` with the name and the member of each attribute that is a text or a number.
    template <typename Header, typename Visit>
    static void ForEachAttribute(Header& header, Visit visit)
    {
        visit("kind", header.kind);
        visit("name", header.name);
        visit("title", header.title);
        visit("variant", header.variant);
        visit("scenario", header.scenario);
        visit("replay", header.replay);
        visit("stop_rule", header.stopRule);
        visit("module_version", header.moduleVersion);
        visit("ns3_version", header.ns3Version);
        visit("seed", header.seed);
        visit("runs", header.runs);
        visit("shard", header.shard);
        visit("shards", header.shards);
    }
};

} // namespace ns3::idle

#endif // IDLE_TRACE_FILE_HEADER_H
