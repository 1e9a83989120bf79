// SPDX-License-Identifier: GPL-2.0-only

#include "trace/hdf5-writer.h"

#include "base/files.h"
#include "base/json.h"
#include "trace/hdf5-handle.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <map>

namespace ns3::idle
{
namespace
{

constexpr size_t CHUNK_BYTES = size_t{64} * 1024;
constexpr unsigned DEFLATE_LEVEL = 1; // higher levels gain little on shuffled columns

void
WriteScalar(hid_t object, const char* name, ColumnType kind, const void* value)
{
    const Hdf5Handle type = MemoryType(kind);
    const Hdf5Handle space(H5Screate(H5S_SCALAR));
    const Hdf5Handle attribute(H5Acreate2(object, name, type, space, H5P_DEFAULT, H5P_DEFAULT));
    Checked(H5Awrite(attribute, type, value));
}

void
WriteAttribute(hid_t object, const char* name, const std::string& value)
{
    const std::string valid = ValidUtf8(value); // a file name need not be
    const char* text = valid.c_str();
    WriteScalar(object, name, ColumnType::Text, static_cast<const void*>(&text));
}

void
WriteAttribute(hid_t object, const char* name, uint64_t value)
{
    WriteScalar(object, name, ColumnType::Count, &value);
}

/// Time stamps would make the files of equal runs differ.
Hdf5Handle
UndatedProperties(hid_t kind)
{
    Hdf5Handle properties(H5Pcreate(kind));
    Checked(H5Pset_obj_track_times(properties, false));
    return properties;
}

Hdf5Handle
CreateGroup(hid_t file, const std::string& name)
{
    const Hdf5Handle properties = UndatedProperties(H5P_GROUP_CREATE);
    return Hdf5Handle(H5Gcreate2(file, name.c_str(), H5P_DEFAULT, properties, H5P_DEFAULT));
}

/// Fills one dataset of known length, a whole chunk at a time.
class ColumnWriter
{
  public:
    ColumnWriter(hid_t group, const Column& column, size_t width, hsize_t rows)
        : m_width(width),
          m_chunk(std::max<hsize_t>(1, std::min<hsize_t>(CHUNK_BYTES / width, rows))),
          m_type(MemoryType(column.type, width)),
          m_dataset(Create(group, column, rows)),
          m_values(m_chunk * width)
    {
        if (!column.units.empty())
        {
            WriteAttribute(m_dataset, "units", column.units);
        }
    }

    void Add(const void* value, size_t size)
    {
        std::memcpy(&m_values[m_held * m_width], value, std::min(size, m_width));
        if (++m_held == m_chunk)
        {
            Flush();
        }
    }

    void Finish()
    {
        Flush();
        m_dataset.Close();
    }

  private:
    Hdf5Handle Create(hid_t group, const Column& column, hsize_t rows) const
    {
        const Hdf5Handle creation = UndatedProperties(H5P_DATASET_CREATE);
        Checked(H5Pset_chunk(creation, 1, &m_chunk));
        if (column.type != ColumnType::Text)
        {
            Checked(H5Pset_shuffle(creation));
        }
        Checked(H5Pset_deflate(creation, DEFLATE_LEVEL));
        const Hdf5Handle access(H5Pcreate(H5P_DATASET_ACCESS));
        Checked(H5Pset_chunk_cache(access, 0, 0, 1));
        const Hdf5Handle link(H5Pcreate(H5P_LINK_CREATE));
        Checked(H5Pset_char_encoding(link, H5T_CSET_UTF8));
        const hsize_t limit = H5S_UNLIMITED; // or an empty dataset could have no chunks
        const Hdf5Handle space(H5Screate_simple(1, &rows, &limit));
        return Hdf5Handle(
            H5Dcreate2(group, column.name.c_str(), m_type, space, link, creation, access));
    }

    void Flush()
    {
        if (m_held > 0)
        {
            Hdf5Slice(m_dataset, m_written, m_held).Write(m_type, m_values.data());
            std::fill(m_values.begin(), m_values.end(), 0);
            m_written += m_held;
            m_held = 0;
        }
    }

    size_t m_width;
    hsize_t m_chunk;
    Hdf5Handle m_type;
    Hdf5Handle m_dataset;
    std::vector<char> m_values;
    hsize_t m_held{0};
    hsize_t m_written{0};
};

/// Is shown all the rows of a table to measure them, and then again to write them.
class TableWriter
{
  public:
    explicit TableWriter(const Table& table)
        : m_table(table)
    {
        for (const Column& column : table.columns)
        {
            m_widths.push_back(column.type == ColumnType::Text ? 1 : SizeOf(column.type));
        }
    }

    void Measure(const void* rows, size_t count, const TextPool& texts)
    {
        m_rows += count;
        ForEachValue(rows, count, texts, [&](size_t column, const void*, size_t size) {
            m_widths[column] = std::max(m_widths[column], size);
        });
    }

    bool IsEmpty() const
    {
        return m_rows == 0;
    }

    void Create(hid_t file)
    {
        const Hdf5Handle group = CreateGroup(file, m_table.name);
        for (size_t i = 0; i < m_widths.size(); ++i)
        {
            m_columns.emplace_back(group, m_table.columns[i], m_widths[i], m_rows);
        }
    }

    void Write(const void* rows, size_t count, const TextPool& texts)
    {
        ForEachValue(rows, count, texts, [&](size_t column, const void* value, size_t size) {
            m_columns[column].Add(value, size);
        });
    }

    void Finish()
    {
        for (ColumnWriter& column : m_columns)
        {
            column.Finish();
        }
    }

  private:
    template <typename Visit>
    void ForEachValue(const void* rows, size_t count, const TextPool& texts, Visit visit) const
    {
        for (size_t i = 0; i < m_table.columns.size(); ++i)
        {
            const Column& column = m_table.columns[i];
            const size_t size = SizeOf(column.type);
            const char* row = static_cast<const char*>(rows);
            for (size_t left = count; left > 0; --left, row += m_table.rowSize)
            {
                if (column.type == ColumnType::Text)
                {
                    const std::string& text = texts[TextIn(row, column)];
                    visit(i, text.data(), text.size());
                }
                else
                {
                    visit(i, row + column.offset, size);
                }
            }
        }
    }

    const Table& m_table;
    std::vector<size_t> m_widths;
    std::vector<ColumnWriter> m_columns;
    hsize_t m_rows{0};
};

/// A slash would start a group.
std::string
DatasetName(std::string path)
{
    for (size_t at = path.find('/'); at != std::string::npos; at = path.find('/', at))
    {
        path.replace(at, 1, "%2F");
    }
    return path;
}

void
WriteSweptColumn(hid_t group, const Points& points, size_t path)
{
    const auto numbers = points.Numbers(path);
    Column column{DatasetName(points.paths[path]), ColumnType::Text, 0};
    size_t width = 1;
    for (const auto& values : points.values)
    {
        width = std::max(width, values[path].size());
    }
    if (!numbers.empty())
    {
        column.type = ColumnType::Real;
        column.units = numbers.front().units;
        width = sizeof(double);
    }
    ColumnWriter writer(group, column, width, points.Count());
    for (uint32_t point = 0; point < points.Count(); ++point)
    {
        const std::string& text = points.values[point][path];
        numbers.empty() ? writer.Add(text.data(), text.size())
                        : writer.Add(&numbers[point].value, width);
    }
    writer.Finish();
}

void
WritePoints(hid_t file, const Points& points)
{
    const Hdf5Handle group = CreateGroup(file, "points");
    ColumnWriter index(group, {"point", ColumnType::Index, 0}, sizeof(uint32_t), points.Count());
    for (uint32_t point = 0; point < points.Count(); ++point)
    {
        index.Add(&point, sizeof point);
    }
    index.Finish();
    for (size_t path = 0; path < points.paths.size(); ++path)
    {
        WriteSweptColumn(group, points, path);
    }
}

bool
IsWrittenWhenEmpty(const std::string& table, TraceLevel level)
{
    return table == "runs" || table == "checks" ||
           (table == "events" && level >= TraceLevel::Events) ||
           (table == "measurements" && level >= TraceLevel::Measurements);
}

void
WriteTables(hid_t file, const FileHeader& header, const RowSource& source)
{
    Rows settings;
    for (uint32_t point = 0; point < header.points.Count(); ++point)
    {
        for (size_t path = 0; path < header.points.paths.size(); ++path)
        {
            settings.Of<SettingRow>().push_back(
                {point,
                 settings.texts.Add(header.points.paths[path]),
                 settings.texts.Add(header.points.values[point][path])});
        }
    }
    std::map<std::string, TableWriter> writers;
    const auto pass = [&](auto action) {
        const RowVisitor visit = [&](const Rows& rows) {
            rows.ForEachTable([&](const auto& held) {
                const Table& table = TableOf(held);
                TableWriter& writer = writers.try_emplace(table.name, table).first->second;
                (writer.*action)(held.data(), held.size(), rows.texts);
            });
        };
        visit(settings);
        for (uint32_t point = 0; point < header.points.Count(); ++point)
        {
            source(point, visit);
        }
    };
    pass(&TableWriter::Measure);
    for (auto& [name, writer] : writers)
    {
        if (!writer.IsEmpty() || IsWrittenWhenEmpty(name, header.trace))
        {
            writer.Create(file);
        }
    }
    pass(&TableWriter::Write);
    for (auto& [name, writer] : writers)
    {
        writer.Finish();
    }
}

} // namespace

void
WriteHdf5(const std::string& path, const FileHeader& header, const RowSource& source)
{
    PendingFile pending(path);
    try
    {
        const Hdf5Handle access = FileAccess();
        const Hdf5Handle creation = UndatedProperties(H5P_FILE_CREATE);
        Hdf5Handle file(H5Fcreate(pending.Draft().Name().c_str(), H5F_ACC_TRUNC, creation, access));
        WriteAttribute(file, "format_version", HDF5_FORMAT_VERSION);
        WriteAttribute(file, "trace", ToString(header.trace));
        FileHeader::ForEachAttribute(header, [&](const char* name, const auto& value) {
            WriteAttribute(file, name, value);
        });
        WritePoints(file, header.points);
        WriteTables(file, header, source);
        Checked(H5Fflush(file, H5F_SCOPE_LOCAL));
        const bool complete = true;
        WriteScalar(file, "complete", ColumnType::Flag, &complete);
        file.Close();
    }
    catch (const Hdf5Failure& failure)
    {
        throw SystemError("cannot write " + path + ": " + failure.what());
    }
    pending.Commit();
}

} // namespace ns3::idle
