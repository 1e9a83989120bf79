// SPDX-License-Identifier: GPL-2.0-only

#include "base/lists.h"
#include "base/number-text.h"
#include "base/words.h"
#include "cell/attributes/cell-attributes.h"
#include "radio/bands.h"
#include "radio/test-channels.h"

#include "ns3/abort.h"
#include "ns3/idle-error.h"

namespace ns3::idle
{
namespace
{

constexpr uint32_t MAX_TEST_CHANNEL = 8;

constexpr std::array<std::pair<std::string_view, Rat>, 3> CHIP_RATES{
    {{"1.28", Rat::UtraTdd128}, {"3.84", Rat::UtraTdd384}, {"7.68", Rat::UtraTdd768}}};

std::optional<Rat>
RatOfChipRate(std::string_view text)
{
    for (const auto& [rate, rat] : CHIP_RATES)
    {
        if (rate == text)
        {
            return rat;
        }
    }
    return std::nullopt;
}

/// The table, band and chip rate are not known yet, so this asks whether any could have the name.
bool
MayBeBand(Rat rat, const std::string& name)
{
    const Rat widest = rat == Rat::UtraTdd384 ? Rat::UtraTdd128 : rat;
    return name.empty() || FindBand(widest, name) || HasTestBand(widest, name);
}

} // namespace

std::string
ChipRateOf(Rat rat)
{
    const auto* rate = FindIf(CHIP_RATES, [rat](const auto& each) { return each.second == rat; });
    return rate ? std::string{rate->first} : "";
}

void
CellAttributes::Retune(Cell& cell, Rat rat, uint32_t arfcn, const char* attribute)
{
    const Cell::Tuning& tuning = cell.m_tuning;
    CellConfig config = cell.m_config;
    try
    {
        if (tuning.channel == 0)
        {
            config.carrier = FindCarrier(rat, arfcn, tuning.band);
        }
        else
        {
            const TestChannel channel =
                FindTestChannel({rat, tuning.channel, tuning.band, tuning.table});
            config.carrier = channel.carrier;
            config.level = tuning.levelGiven ? config.level : channel.level;
        }
    }
    catch (const InputError& error)
    {
        NS_FATAL_ERROR(cell.GetInstanceTypeId().GetName()
                       << "::" << attribute << ": " << error.what());
    }
    cell.Adopt(config);
}

void
CellAttributes::AddChipRate(TypeId& tid, Rat rat)
{
    CellAttribute rate{"ChipRate",
                       "In Mcps. It cannot change once the cell is installed.",
                       "1.28, 3.84 or 7.68"};
    rate.accepts = [](const std::string& text) { return RatOfChipRate(text).has_value(); };
    rate.set = [](Cell& cell, const std::string& text) {
        const Carrier& carrier = cell.m_config.carrier;
        const Rat chosen = RatOfChipRate(text).value_or(carrier.rat);
        NS_ABORT_MSG_IF(cell.m_air && chosen != carrier.rat,
                        "ChipRate cannot change once cell " << cell.GetName() << " is installed");
        Retune(cell, chosen, carrier.arfcn, "ChipRate");
    };
    rate.get = [](const Cell& cell) { return ChipRateOf(cell.m_config.carrier.rat); };
    AddCellAttribute(tid, rat, rate);
}

void
CellAttributes::AddCarrier(TypeId& tid, Rat rat)
{
    const auto retune = [](Cell& cell, const char* attribute) {
        Retune(cell, cell.m_config.carrier.rat, cell.m_config.carrier.arfcn, attribute);
    };

    CellAttribute channel{"Channel",
                          "The test channel, which gives the carrier and the default level.",
                          "a whole number from 1 to " + std::to_string(MAX_TEST_CHANNEL) +
                              ", or none"};
    channel.accepts = [](const std::string& text) {
        return SameWord(text, "none") || ParseWhole(text, 1, MAX_TEST_CHANNEL);
    };
    channel.set = [=](Cell& cell, const std::string& text) {
        if (const auto number = ParseWhole(text, 1, MAX_TEST_CHANNEL))
        {
            cell.m_tuning.channel = static_cast<int>(*number);
            retune(cell, "Channel");
        }
    };
    channel.get = [](const Cell& cell) {
        return cell.m_tuning.channel == 0 ? "none" : std::to_string(cell.m_tuning.channel);
    };
    AddCellAttribute(tid, rat, channel);

    CellAttribute arfcn{"Arfcn",
                        "The downlink channel number, in place of a test channel.",
                        "a whole number up to " + std::to_string(MAX_ARFCN) +
                            " that a band of the RAT holds"};
    arfcn.accepts = [](const std::string& text) {
        return ParseWhole(text, 0, MAX_ARFCN).has_value();
    };
    arfcn.set = [](Cell& cell, const std::string& text) {
        cell.m_tuning.channel = 0;
        Retune(cell,
               cell.m_config.carrier.rat,
               ParseWhole(text, 0, MAX_ARFCN).value_or(0),
               "Arfcn");
    };
    arfcn.get = [](const Cell& cell) { return std::to_string(cell.m_config.carrier.arfcn); };
    AddCellAttribute(tid, rat, arfcn);

    CellAttribute band{"Band",
                       "The band, or the row in the table of test channels.",
                       "a band of the RAT, such as VIII, a, GSM 850 or 7"};
    band.accepts = [rat](const std::string& text) { return MayBeBand(rat, text); };
    band.set = [=](Cell& cell, const std::string& text) {
        cell.m_tuning.band = text;
        retune(cell, "Band");
    };
    band.get = [](const Cell& cell) {
        return cell.m_tuning.band.empty() ? BandName(cell.m_config.carrier) : cell.m_tuning.band;
    };
    AddCellAttribute(tid, rat, band);

    CellAttribute table{"Table",
                        "The table of test channels; empty for the first that has the band.",
                        "a table of TS 34.123-1 for the RAT"};
    table.accepts = [rat](const std::string& text) {
        return !TestBands(rat, text).empty() ||
               (rat == Rat::UtraTdd384 && !TestBands(Rat::UtraTdd128, text).empty());
    };
    table.set = [=](Cell& cell, const std::string& text) {
        cell.m_tuning.table = text;
        retune(cell, "Table");
    };
    table.get = [](const Cell& cell) { return cell.m_tuning.table; };
    AddCellAttribute(tid, rat, table);
}

} // namespace ns3::idle
