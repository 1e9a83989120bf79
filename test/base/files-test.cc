// SPDX-License-Identifier: GPL-2.0-only

#include "base/files.h"
#include "support/scratch-directory.h"

#include "ns3/idle-error.h"

#include <gtest/gtest.h>

namespace ns3::idle
{
namespace
{

TEST(PendingFile, ReplacesTheOldFileOnlyWhenCommitted)
{
    const ScratchDirectory directory;
    const std::string path = directory.Put("a", "old");
    {
        const PendingFile abandoned(path);
        abandoned.Draft().Write("half");
        EXPECT_THROW(PendingFile{path}, InputError);
    }
    EXPECT_EQ(directory.Get("a"), "old");
    EXPECT_FALSE(std::filesystem::exists(path + ".partial"));
    std::filesystem::create_symlink(path, directory / "link");
    WriteWholeFile(directory / "link", "new");
    EXPECT_EQ(directory.Get("a"), "new");
    EXPECT_THROW(CheckOutput(directory / "link", {path}), InputError);
    EXPECT_THROW(CheckOutput(path, {path + ".partial"}), InputError);
}

} // namespace
} // namespace ns3::idle
