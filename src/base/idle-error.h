// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_ERROR_H
#define IDLE_ERROR_H

#include <stdexcept>

namespace ns3::idle
{

/// A user's file, path or argument is wrong. The message names the place and the cause.
class InputError : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

/// The system failed: a disk, a worker process.
class SystemError : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

} // namespace ns3::idle

#endif // IDLE_ERROR_H
