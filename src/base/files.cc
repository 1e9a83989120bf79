// SPDX-License-Identifier: GPL-2.0-only

#include "base/files.h"

#include "ns3/idle-error.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace ns3::idle
{
namespace
{

constexpr const char* DRAFT_SUFFIX = ".partial";

/// Follows links, so that renaming replaces the file and not a link to it.
std::filesystem::path
ResolvedPath(const std::string& path)
{
    std::error_code error;
    auto resolved =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error ? std::filesystem::path(path) : resolved;
}

Descriptor
OpenDraft(const std::string& path)
{
    CheckOutput(path);
    // A fixed name lets the next writer clear away what a killed one left.
    auto draft = Descriptor::Locked(ResolvedPath(path).string() + DRAFT_SUFFIX);
    if (!draft)
    {
        throw InputError(path + ": another process is writing it");
    }
    draft->Truncate(0);
    return std::move(*draft);
}

} // namespace

Descriptor::Descriptor(int number, std::string name)
    : m_number(number),
      m_name(std::move(name))
{
    if (number < 0)
    {
        Fail("open");
    }
}

Descriptor::Descriptor(Descriptor&& other) noexcept
    : m_number(std::exchange(other.m_number, -1)),
      m_name(std::move(other.m_name))
{
}

Descriptor::~Descriptor()
{
    Close();
}

Descriptor
Descriptor::Scratch()
{
    const char* variable = std::getenv("TMPDIR");
    const std::string directory = variable != nullptr && *variable != 0 ? variable : "/tmp";
    const std::string name = "a temporary file in " + directory;
    std::string path = directory + "/idlesim-XXXXXX";
    Descriptor file(mkstemp(path.data()), name);
    unlink(path.c_str());
    return file;
}

std::optional<Descriptor>
Descriptor::Locked(const std::string& path)
{
    while (true)
    {
        Descriptor file(open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666), path);
        // Some cluster file systems have no locks, and fail with another error.
        if (flock(file.m_number, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        {
            return std::nullopt;
        }
        struct stat held = {};
        struct stat named = {};
        if (fstat(file.m_number, &held) != 0)
        {
            file.Fail("open");
        }
        // The last holder may have renamed or removed it before it let go.
        if (stat(path.c_str(), &named) == 0 && held.st_ino == named.st_ino)
        {
            return file;
        }
    }
}

int
Descriptor::Number() const
{
    return m_number;
}

const std::string&
Descriptor::Name() const
{
    return m_name;
}

uint64_t
Descriptor::Size() const
{
    struct stat status = {};
    if (fstat(m_number, &status) != 0)
    {
        Fail("read");
    }
    return static_cast<uint64_t>(status.st_size);
}

void
Descriptor::Write(std::string_view bytes) const
{
    while (!bytes.empty())
    {
        const ssize_t written = write(m_number, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
        {
            Fail("write");
        }
        bytes.remove_prefix(written < 0 ? 0 : static_cast<size_t>(written));
    }
}

bool
Descriptor::Read(void* data, size_t size, std::optional<uint64_t> offset) const
{
    for (size_t done = 0; done < size;)
    {
        char* next = static_cast<char*>(data) + done;
        const ssize_t got =
            offset ? pread(m_number, next, size - done, static_cast<off_t>(*offset + done))
                   : read(m_number, next, size - done);
        if (got == 0)
        {
            return false;
        }
        if (got < 0 && errno != EINTR)
        {
            Fail("read");
        }
        done += got < 0 ? 0 : static_cast<size_t>(got);
    }
    return true;
}

void
Descriptor::Truncate(uint64_t size) const
{
    if (ftruncate(m_number, static_cast<off_t>(size)) != 0)
    {
        Fail("write");
    }
}

void
Descriptor::Sync() const
{
    if (fsync(m_number) != 0 && errno != EINVAL && errno != EINTR)
    {
        Fail("write");
    }
}

void
Descriptor::Close()
{
    if (m_number >= 0)
    {
        close(std::exchange(m_number, -1));
    }
}

void
Descriptor::Fail(const std::string& action) const
{
    const std::string cause = std::strerror(errno);
    throw SystemError("cannot " + action + " " + m_name + ": " + cause);
}

PendingFile::PendingFile(const std::string& path)
    : m_path(ResolvedPath(path).string()),
      m_draft(OpenDraft(path))
{
}

PendingFile::~PendingFile()
{
    if (!m_committed)
    {
        unlink(m_draft.Name().c_str());
    }
}

const Descriptor&
PendingFile::Draft() const
{
    return m_draft;
}

void
PendingFile::Commit()
{
    m_draft.Sync();
    if (rename(m_draft.Name().c_str(), m_path.c_str()) != 0)
    {
        const std::string cause = std::strerror(errno);
        throw SystemError("cannot write " + m_path + ": " + cause);
    }
    m_committed = true;
}

void
CheckOutput(const std::string& output, const std::vector<std::string>& inputs)
{
    if (output.empty())
    {
        throw InputError("the name of the output file is empty");
    }
    for (const std::string& input : inputs)
    {
        if (IsSameFile(output, input) || IsSameFile(output + DRAFT_SUFFIX, input))
        {
            throw InputError(output + ": the output would overwrite the input " + input);
        }
    }
    std::error_code error;
    const auto path = ResolvedPath(output);
    if (!path.has_filename() ||
        (std::filesystem::exists(path, error) && !std::filesystem::is_regular_file(path, error)))
    {
        throw InputError(output + ": the output must be a regular file");
    }
    if (access((path.parent_path() / ".").c_str(), W_OK) != 0)
    {
        const std::string cause = std::strerror(errno);
        throw InputError(output + ": cannot write in its directory: " + cause);
    }
}

bool
IsSameFile(const std::string& a, const std::string& b)
{
    std::error_code error;
    return ResolvedPath(a) == ResolvedPath(b) || std::filesystem::equivalent(a, b, error);
}

void
WriteWholeFile(const std::string& path, std::string_view text)
{
    PendingFile file(path);
    file.Draft().Write(text);
    file.Commit();
}

std::string
JournalPath(const std::string& output)
{
    return output + ".journal";
}

} // namespace ns3::idle
