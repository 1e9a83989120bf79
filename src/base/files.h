// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BASE_FILES_H
#define IDLE_BASE_FILES_H

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::idle
{

/// An open file or pipe. Each failure throws a SystemError that names it.
class Descriptor
{
  public:
    Descriptor(int number, std::string name);
    Descriptor(Descriptor&& other) noexcept;
    Descriptor& operator=(Descriptor&&) = delete;
    ~Descriptor();

    /// @return a file in the temporary directory, with no name, that goes when it is closed
    static Descriptor Scratch();

    /// Opens or creates a file, and locks it. @return nothing if another process holds it
    static std::optional<Descriptor> Locked(const std::string& path);

    int Number() const;
    const std::string& Name() const;
    uint64_t Size() const;

    /// Writes at the end of a file, or into a pipe.
    void Write(std::string_view bytes) const;

    /// Reads from a pipe, or from an offset in a file. @return false if it ends first
    bool Read(void* data, size_t size, std::optional<uint64_t> offset = std::nullopt) const;

    void Truncate(uint64_t size) const;

    /// Waits until what was written is on the disk.
    void Sync() const;

    void Close();

  private:
    [[noreturn]] void Fail(const std::string& action) const;

    int m_number;
    std::string m_name;
};

/// A file that is written under another name, and takes its own when it is whole.
class PendingFile
{
  public:
    explicit PendingFile(const std::string& path);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    /// Removes what was written, unless it was committed.
    ~PendingFile();

    /// @return the file to write meanwhile
    const Descriptor& Draft() const;

    void Commit();

  private:
    std::string m_path;
    Descriptor m_draft;
    bool m_committed{false};
};

/// Throws an InputError unless `output` can become a regular file, and is none of the inputs.
void CheckOutput(const std::string& output, const std::vector<std::string>& inputs = {});

/// @return whether two paths lead to one file, be it there yet or not
bool IsSameFile(const std::string& a, const std::string& b);

/// Writes a file that appears whole or not at all.
void WriteWholeFile(const std::string& path, std::string_view text);

/// @return where an unfinished study that is to become `output` keeps its runs
std::string JournalPath(const std::string& output);

} // namespace ns3::idle

#endif // IDLE_BASE_FILES_H
