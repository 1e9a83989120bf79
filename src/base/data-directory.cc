// SPDX-License-Identifier: GPL-2.0-only

#include "base/data-directory.h"

#include "ns3/idle-error.h"

#include <dlfcn.h>

namespace ns3::idle
{
namespace
{

/// @return where the data lie if this library is an installed one, wherever it has been moved
std::filesystem::path
InstalledDataDirectory()
{
    static const char inThisLibrary = 0;
    Dl_info library{};
    if (dladdr(&inThisLibrary, &library) == 0 || library.dli_fname == nullptr)
    {
        return {};
    }
    std::error_code error;
    const auto file = std::filesystem::canonical(library.dli_fname, error);
    if (error)
    {
        return {};
    }
    return (file.parent_path() / IDLE_MOBILITY_INSTALLED_DATA).lexically_normal();
}

std::filesystem::path
FindDataDirectory()
{
    const std::filesystem::path installed = InstalledDataDirectory();
    const std::filesystem::path source = IDLE_MOBILITY_SOURCE_DATA;
    for (const auto& directory : {installed, source})
    {
        std::error_code error;
        if (std::filesystem::is_directory(directory, error))
        {
            return directory;
        }
    }
    throw SystemError("the tables and procedures of idle-mobility are neither in " +
                      installed.string() + " nor in " + source.string());
}

} // namespace

std::filesystem::path
DataDirectory()
{
    static const std::filesystem::path directory = FindDataDirectory();
    return directory;
}

} // namespace ns3::idle
