// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TRACE_FRAME_H
#define IDLE_TRACE_FRAME_H

#include "base/files.h"
#include "trace/rows.h"

namespace ns3::idle
{

enum class FrameKind : uint32_t
{
    Identity,    ///< opens a journal, and says which study it belongs to
    Part,        ///< rows of a block that is not over yet
    Block,       ///< the last rows of a block of consecutive runs
    BadInput,    ///< the message of a worker's InputError
    OtherFailure ///< the message of any other exception
};

/// Stands before the payload of each frame.
struct FrameHead
{
    FrameKind kind{FrameKind::Block};
    uint32_t point{0};
    uint64_t firstRun{0};
    uint64_t runs{0}; ///< that the block holds
    uint64_t part{0}; ///< the frames of this block before this one
    uint64_t size{0}; ///< of the payload
    uint64_t checksum{0};
};

/// A checksummed piece of results, as it passes through a pipe or lies in a file.
class Frame
{
  public:
    void Set(const FrameHead& head, std::string_view text);
    void Set(const FrameHead& head, const Rows& rows);

    /// Reads from a pipe, or from an offset in a file. @return false unless it is whole and sound
    bool Read(const Descriptor& source, std::optional<uint64_t> offset = std::nullopt);

    const FrameHead& Head() const;
    std::string_view Payload() const;

    /// @return the head and the payload, to be written
    std::string_view Bytes() const;

  private:
    void Seal(const FrameHead& head);
    uint64_t Checksum() const;

    FrameHead m_head;
    std::string m_bytes;
};

/// Keeps rows in a temporary file until they can be written to HDF5.
class Spool
{
  public:
    /// Adds rows to a point, which is that of the last call or a later one.
    void Add(uint32_t point, const Rows& rows);

    /// @return the rows, for as long as the spool lives
    RowSource Source() const;

  private:
    Descriptor m_file{Descriptor::Scratch()};
    std::vector<std::vector<uint64_t>> m_offsets; ///< of each point's frames
};

/// Hands the rows of the frames at some offsets of a file to a visitor.
void VisitFrames(const Descriptor& file,
                 const std::vector<uint64_t>& offsets,
                 const RowVisitor& visit);

} // namespace ns3::idle

#endif // IDLE_TRACE_FRAME_H
