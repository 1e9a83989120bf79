// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_DATA_DIRECTORY_H
#define IDLE_BASE_DATA_DIRECTORY_H

#include <filesystem>

namespace ns3::idle
{

/**
 * @return the directory that holds the module's tables/ and procedures/: the one installed with
 *         this library, or else data/ of the sources that it was built from
 * @throws SystemError if neither exists
 */
std::filesystem::path DataDirectory();

} // namespace ns3::idle

#endif // IDLE_BASE_DATA_DIRECTORY_H
