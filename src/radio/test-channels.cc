// SPDX-License-Identifier: GPL-2.0-only

#include "radio/test-channels.h"

#include "base/data-table.h"
#include "base/number-text.h"
#include "base/words.h"
#include "radio/bands.h"

#include "ns3/idle-error.h"

#include <algorithm>
#include <map>

namespace ns3::idle
{
namespace
{

constexpr const char* EUTRA_TABLE = "36.508";
constexpr Dbm EUTRA_TEST_LEVEL = -85; ///< TS 36.508 4.3.4

/// A row of a table: the channels of one band, or of one combination of bands.
struct ChannelRow
{
    std::string band;
    std::vector<std::string> choices; ///< bands that share the row's numbers, if several do
    std::vector<TestChannel> channels;
};

struct ChannelTable
{
    std::string name;
    std::vector<ChannelRow> rows;
};

TestChannel
ReadChannel(const std::string& table, Rat rat, const TableRow& row)
{
    TestChannel entry;
    entry.table = table;
    entry.band = row.fields[0];
    entry.channel = static_cast<int>(row.Number(1));
    entry.level = row.Number(2);
    entry.carrier.rat = rat;
    entry.misprint = row.fields[5];
    if (row.fields[3] == "Void" || row.fields[3] == "FFS")
    {
        entry.gap = row.fields[3];
        return entry;
    }
    entry.printed = static_cast<uint32_t>(row.Number(3));
    const std::string band = row.fields[4].empty() ? entry.band : SplitText(row.fields[4], '|')[0];
    entry.carrier = rat == Rat::UtraFdd ? CarrierOfUplink(band, entry.printed)
                                        : FindCarrier(rat, entry.printed, band);
    return entry;
}

ChannelTable
ReadChannelTable(const std::string& name, Rat rat)
{
    ChannelTable table{name, {}};
    for (const TableRow& row :
         ReadDataTable("table-" + name, "band,channel,level_dbm,printed,in_band,misprint"))
    {
        if (table.rows.empty() || table.rows.back().band != row.fields[0])
        {
            const auto choices = SplitText(row.fields[4], '|');
            table.rows.push_back(
                {row.fields[0], choices.size() > 1 ? choices : std::vector<std::string>{}, {}});
        }
        table.rows.back().channels.push_back(ReadChannel(name, rat, row));
    }
    return table;
}

/// Adds the mid, high and low channel of a band and one above the low, as far as 5 MHz carriers
/// fit.
void
AddEutraChannels(ChannelRow& row, const Band& band, int firstChannel)
{
    constexpr uint32_t width = 50;
    const ChannelRange& range = band.ranges.front();
    const uint32_t count = range.last + 1 - range.first;
    const uint32_t fitting = count >= 5 * width ? 4 : count >= 3 * width ? 3 : 1;
    const std::array<uint32_t, 4> offsets{count / 2, count - width / 2, width / 2, 3 * width / 2};
    for (uint32_t i = 0; i < fitting; ++i)
    {
        const uint32_t arfcn = range.first + offsets[i];
        row.channels.push_back({EUTRA_TABLE,
                                row.band,
                                firstChannel + static_cast<int>(i),
                                EUTRA_TEST_LEVEL,
                                arfcn,
                                FindCarrier(Rat::Eutra, arfcn, band.name),
                                {},
                                {}});
    }
}

bool
Overlap(const Band& a, const Band& b)
{
    const auto below = [](const ChannelRange& low, const ChannelRange& high) {
        return low.firstKhz + RasterKhz(Rat::Eutra) * (low.last - low.first) < high.firstKhz;
    };
    return !below(a.ranges.front(), b.ranges.front()) && !below(b.ranges.front(), a.ranges.front());
}

/// f1 to f4 lie in the band under test, and f5 to f8 in a second band, which a tester chooses.
ChannelTable
MakeEutraTable()
{
    const std::vector<Band>& bands = Bands(Rat::Eutra);
    const Band& second = bands[FindBand(Rat::Eutra, "7").value()];
    ChannelTable table{EUTRA_TABLE, {}};
    for (const Band& band : bands)
    {
        ChannelRow row{band.name, {}, {}};
        AddEutraChannels(row, band, 1);
        AddEutraChannels(row, Overlap(band, second) ? bands.front() : second, 5);
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::vector<ChannelTable>
ReadChannelTables(Rat rat)
{
    switch (rat)
    {
    case Rat::Gsm:
        return {ReadChannelTable("6.5", rat),
                ReadChannelTable("6.6", rat),
                ReadChannelTable("6.7", rat)};
    case Rat::UtraFdd:
        return {ReadChannelTable("6.3", rat), ReadChannelTable("6.3B", rat)};
    case Rat::UtraTdd128:
        return {ReadChannelTable("6.4a", rat), ReadChannelTable("6.1.2.1b.4-1", rat)};
    case Rat::Eutra:
        return {MakeEutraTable()};
    default:
        return {ReadChannelTable("6.4", rat)};
    }
}

const std::vector<ChannelTable>&
ChannelTables(Rat rat)
{
    static std::map<Rat, std::vector<ChannelTable>> tables;
    const auto found = tables.find(rat);
    return found != tables.end() ? found->second
                                 : tables.emplace(rat, ReadChannelTables(rat)).first->second;
}

bool
RowHasName(const ChannelRow& row, std::string_view band)
{
    return SameBandName(row.band, band) ||
           std::any_of(row.choices.begin(), row.choices.end(), [&](const std::string& choice) {
               return SameBandName(choice, band);
           });
}

const ChannelRow*
FindChannelRow(Rat rat, std::string_view band, std::string_view tableName)
{
    for (const ChannelTable& table : ChannelTables(rat))
    {
        for (const ChannelRow& row : table.rows)
        {
            if ((tableName.empty() || table.name == tableName) && RowHasName(row, band))
            {
                return &row;
            }
        }
    }
    return nullptr;
}

const ChannelTable&
RequireTable(const ChannelQuery& query)
{
    std::vector<std::string> names;
    for (const ChannelTable& table : ChannelTables(query.rat))
    {
        if (query.table.empty() || table.name == query.table)
        {
            return table;
        }
        names.push_back(table.name);
    }
    throw InputError(std::string{ToString(query.rat)} + " has no table '" + query.table +
                     "' of test channels; it has " + JoinText(names));
}

const ChannelRow&
RequireRow(const ChannelQuery& query)
{
    const ChannelTable& table = RequireTable(query);
    if (query.band.empty())
    {
        const ChannelRow* usual =
            FindChannelRow(query.rat, Bands(query.rat).front().name, table.name);
        return usual ? *usual : table.rows.front();
    }
    if (const ChannelRow* row = FindChannelRow(query.rat, query.band, query.table))
    {
        return *row;
    }
    throw InputError(
        (query.table.empty() ? std::string{ToString(query.rat)} : "table " + table.name) +
        " has no test channels in band '" + query.band + "'; it has them in " +
        JoinText(TestBands(query.rat, query.table)));
}

} // namespace

TestChannel
FindTestChannel(const ChannelQuery& query)
{
    const ChannelRow& row = RequireRow(query);
    const std::string place = "band " + row.band + " in table " + row.channels.front().table;
    const std::string name = "test channel " + std::to_string(query.channel);
    std::vector<std::string> numbers;
    for (TestChannel entry : row.channels)
    {
        if (entry.channel != query.channel)
        {
            numbers.push_back(std::to_string(entry.channel));
            continue;
        }
        if (!entry.gap.empty())
        {
            throw InputError(name + " of " + place + " is " + entry.gap + ": it has no frequency");
        }
        if (!row.choices.empty() && FindBand(query.rat, query.band))
        {
            entry.carrier = FindCarrier(query.rat, entry.printed, query.band);
        }
        return entry;
    }
    throw InputError(place + " has no " + name + "; it has " + JoinText(numbers));
}

std::vector<TestChannel>
ListTestChannels()
{
    std::vector<TestChannel> entries;
    for (const Rat rat : {Rat::UtraFdd, Rat::UtraTdd384, Rat::UtraTdd128, Rat::Gsm})
    {
        // The second table of 1.28 Mcps belongs to a single test.
        const auto& tables = ChannelTables(rat);
        for (size_t i = 0; i < (rat == Rat::UtraTdd128 ? 1 : tables.size()); ++i)
        {
            for (const ChannelRow& row : tables[i].rows)
            {
                entries.insert(entries.end(), row.channels.begin(), row.channels.end());
            }
        }
    }
    return entries;
}

std::vector<std::string>
TestBands(Rat rat, std::string_view tableName)
{
    std::vector<std::string> names;
    for (const ChannelTable& table : ChannelTables(rat))
    {
        for (const ChannelRow& row : table.rows)
        {
            if (FindChannelRow(rat, row.band, tableName) == &row)
            {
                names.push_back(row.band);
            }
        }
    }
    return names;
}

bool
HasTestBand(Rat rat, std::string_view band, std::string_view table)
{
    return FindChannelRow(rat, band, table) != nullptr;
}

const std::vector<Plmn>&
TestPlmns()
{
    static const auto plmns = [] {
        std::vector<Plmn> all;
        for (const TableRow& row : ReadDataTable("table-6.2", "plmn,mcc,mnc"))
        {
            const auto plmn = Plmn::Parse(row.fields[1] + "-" + row.fields[2]);
            if (!plmn || row.fields[0] != std::to_string(all.size() + 1))
            {
                throw SystemError(row.place + ": expected the next number, an MCC and an MNC");
            }
            all.push_back(*plmn);
        }
        return all;
    }();
    return plmns;
}

std::vector<int>
ItuRegions(Rat rat, std::string_view band)
{
    static const auto fdd = ReadDataTable("table-6.2A", "band,regions");
    static const auto gsm = ReadDataTable("table-6.2B", "band,regions");
    std::vector<int> regions;
    for (const TableRow& row : rat == Rat::Gsm ? gsm : fdd)
    {
        if ((rat == Rat::Gsm || rat == Rat::UtraFdd) && SameBandName(row.fields[0], band))
        {
            for (const std::string& region : SplitText(row.fields[1], '|'))
            {
                regions.push_back(static_cast<int>(TableRow{row.place, {region}}.Number(0)));
            }
        }
    }
    return regions;
}

std::vector<Plmn>
ParsePlmnList(const std::string& text)
{
    std::vector<Plmn> plmns;
    for (const std::string& item : SplitList(text))
    {
        const auto& numbered = TestPlmns();
        const auto number = ParseWhole(item, 1, static_cast<uint32_t>(numbered.size()));
        const auto plmn = number ? numbered[*number - 1] : Plmn::Parse(item);
        if (!plmn)
        {
            return {};
        }
        plmns.push_back(*plmn);
    }
    return plmns;
}

} // namespace ns3::idle
