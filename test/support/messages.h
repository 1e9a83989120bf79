// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SUPPORT_MESSAGES_H
#define IDLE_TEST_SUPPORT_MESSAGES_H

#include "ns3/idle-error.h"

#include <gtest/gtest.h>
#include <string>

namespace ns3::idle
{

/// @return the message of the error that a piece of work throws
template <typename Error = InputError, typename Work>
std::string
ErrorOf(Work work)
{
    try
    {
        work();
    }
    catch (const Error& error)
    {
        return error.what();
    }
    return "no error";
}

} // namespace ns3::idle

#define EXPECT_MENTIONS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

#endif // IDLE_TEST_SUPPORT_MESSAGES_H
