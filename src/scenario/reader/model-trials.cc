// SPDX-License-Identifier: GPL-2.0-only

#include "base/words.h"
#include "scenario/reader/model-keys.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::idle::reader
{
namespace
{

constexpr char TRIAL_PASSED = '\0';
constexpr rlim_t TRIAL_CPU_SECONDS = 3;

/// Sends a mark for each trial that passes, among whatever ns-3 prints.
[[noreturn]] void
RunTrials(const std::vector<Trial>& trials, int pipe)
{
    const rlimit noCore{0, 0};
    const rlimit cpu{TRIAL_CPU_SECONDS, TRIAL_CPU_SECONDS};
    setrlimit(RLIMIT_CORE, &noCore);
    setrlimit(RLIMIT_CPU, &cpu);
    dup2(pipe, STDERR_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    std::set_terminate([] { _exit(1); });
    // No exception may unwind into the parent's frames.
    [&]() noexcept {
        for (const Trial& trial : trials)
        {
            if (!trial.work() || write(pipe, &TRIAL_PASSED, 1) != 1)
            {
                return;
            }
        }
    }();
    _exit(0);
}

std::string
ReadToEnd(int pipe)
{
    std::string text;
    char piece[512];
    for (ssize_t size = 0;
         (size = read(pipe, piece, sizeof piece)) > 0 || (size < 0 && errno == EINTR);)
    {
        text.append(piece, static_cast<size_t>(std::max<ssize_t>(size, 0)));
    }
    return text;
}

/// @return the message within the report of a fatal error, or else its condition
std::string
WordsOfNs3(const std::string& report)
{
    for (const std::string field : {"msg=\"", "cond=\""})
    {
        if (const size_t start = report.find(field); start != std::string::npos)
        {
            const std::string rest = report.substr(start + field.size());
            return " (ns-3 says: " + Shortened(rest.substr(0, rest.find("\", ")), 200) + ")";
        }
    }
    return {};
}

} // namespace

void
TryApart(const std::vector<Trial>& trials)
{
    int ends[2];
    // A fatal error flushes every file, which would write the parent's pending output twice.
    std::fflush(nullptr);
    if (pipe(ends) != 0)
    {
        throw SystemError(std::string("cannot make a pipe to try a model: ") +
                          std::strerror(errno));
    }
    const pid_t child = fork();
    const int cause = errno;
    if (child == 0)
    {
        RunTrials(trials, ends[1]);
    }
    close(ends[1]);
    const std::string output = ReadToEnd(ends[0]);
    close(ends[0]);
    if (child < 0)
    {
        throw SystemError(std::string("cannot start a process to try a model: ") +
                          std::strerror(cause));
    }
    while (waitpid(child, nullptr, 0) < 0 && errno == EINTR)
    {
    }
    const auto passed = static_cast<size_t>(std::count(output.begin(), output.end(), TRIAL_PASSED));
    if (passed < trials.size())
    {
        const std::string report = output.substr(output.rfind(TRIAL_PASSED) + 1);
        trials[passed].item->Fail(trials[passed].failure + WordsOfNs3(report));
    }
}

} // namespace ns3::idle::reader
