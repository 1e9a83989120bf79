// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SUPPORT_SCRATCH_DIRECTORY_H
#define IDLE_TEST_SUPPORT_SCRATCH_DIRECTORY_H

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace ns3::idle
{

/// A directory for one test, removed with all that it holds.
class ScratchDirectory
{
  public:
    ScratchDirectory()
        : m_path((std::filesystem::temp_directory_path() / "idle-test-XXXXXX").string())
    {
        if (mkdtemp(m_path.data()) == nullptr)
        {
            throw std::runtime_error("cannot make " + m_path);
        }
    }

    ScratchDirectory(const ScratchDirectory&) = delete;
    ScratchDirectory& operator=(const ScratchDirectory&) = delete;

    ~ScratchDirectory()
    {
        std::error_code error;
        std::filesystem::remove_all(m_path, error);
    }

    std::string operator/(const std::string& name) const
    {
        return m_path + "/" + name;
    }

    /// Writes a file. @return its path
    std::string Put(const std::string& name, const std::string& content) const
    {
        const std::filesystem::path path = *this / name;
        std::filesystem::create_directories(path.parent_path());
        std::ofstream(path) << content;
        return path.string();
    }

    /// @return the content of a file
    std::string Get(const std::string& name) const
    {
        std::ostringstream content;
        content << std::ifstream(*this / name).rdbuf();
        return content.str();
    }

  private:
    std::string m_path;
};

} // namespace ns3::idle

#endif // IDLE_TEST_SUPPORT_SCRATCH_DIRECTORY_H
