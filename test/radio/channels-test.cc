// SPDX-License-Identifier: GPL-2.0-only

#include "radio/bands.h"
#include "radio/test-channels.h"
#include "support/messages.h"

#include "ns3/idle-error.h"

#include <gtest/gtest.h>
#include <map>

namespace ns3::idle
{
namespace
{

std::string
RefusalOf(const ChannelQuery& query)
{
    return ErrorOf([&] { FindTestChannel(query); });
}

TEST(Bands, ChannelNumbersGiveTheFrequenciesOfTheSpecifications)
{
    const std::vector<std::tuple<Rat, uint32_t, std::string, uint32_t>> cases{
        {Rat::Gsm, 1, "GSM 900", 935200},
        {Rat::Gsm, 975, "GSM 900", 925200},
        {Rat::Gsm, 251, "GSM 850", 893800},
        {Rat::Gsm, 885, "DCS 1800", 1879800},
        {Rat::Gsm, 293, "GSM 450", 467400},
        {Rat::UtraFdd, 10700, "I", 2140000},
        {Rat::UtraFdd, 487, "II", 1947500},
        {Rat::UtraFdd, 4385, "V", 877000},
        {Rat::UtraFdd, 3088, "VIII", 957600},
        {Rat::UtraTdd384, 10087, "a", 2017400},
        {Rat::UtraTdd128, 11750, "e", 2350000},
        {Rat::Eutra, 0, "1", 2110000},
        {Rat::Eutra, 6300, "20", 806000},
        {Rat::Eutra, 9720, "29", 723000},
        {Rat::Eutra, 9820, "30", 2355000},
        {Rat::Eutra, 3801, "9", 1845000},
        {Rat::Eutra, 40620, "41", 2593000},
        {Rat::Eutra, 68935, "71", 651900}};
    for (const auto& [rat, arfcn, band, khz] : cases)
    {
        const Carrier carrier = FindCarrier(rat, arfcn);
        EXPECT_EQ(BandName(carrier), band) << arfcn;
        EXPECT_EQ(carrier.khz, khz) << arfcn;
    }
}

TEST(Bands, TheBandDecidesWhereNumbersAreShared)
{
    EXPECT_EQ(FindCarrier(Rat::Gsm, 512).khz, 1805200U);
    EXPECT_EQ(FindCarrier(Rat::Gsm, 512, "PCS 1900").khz, 1930200U);
    EXPECT_EQ(BandName(FindCarrier(Rat::UtraFdd, 4400, "vi")), "VI");
}

TEST(Bands, RefuseNumbersAndNamesThatTheyLack)
{
    EXPECT_THROW(FindCarrier(Rat::UtraFdd, 9613), InputError); // an uplink number
    EXPECT_THROW(FindCarrier(Rat::UtraFdd, 488), InputError);  // between additional channels
    EXPECT_THROW(FindCarrier(Rat::Eutra, 300, "3"), InputError);
    EXPECT_THROW(FindCarrier(Rat::Eutra, 300, "15"), InputError);
    EXPECT_DEATH(MakeCarrier(Rat::Gsm, 125), "125 is not a downlink channel number of gsm");
}

TEST(Bands, EutraBandsDoNotShareNumbers)
{
    const auto& bands = Bands(Rat::Eutra);
    for (size_t i = 1; i < bands.size(); ++i)
    {
        EXPECT_LT(bands[i - 1].ranges[0].last, bands[i].ranges[0].first) << bands[i].name;
    }
}

TEST(Bands, NamesMatchHoweverTheyAreSpelt)
{
    EXPECT_TRUE(SameBandName("Band VIII", "viii"));
    EXPECT_TRUE(SameBandName("DCS 1 800", "gsm1800"));
    EXPECT_TRUE(SameBandName("I / VIII", "i/viii"));
    EXPECT_FALSE(SameBandName("GSM 7", "7"));
    EXPECT_FALSE(SameBandName("I", "I / VIII"));
    for (const Rat rat : EVERY_RAT)
    {
        EXPECT_EQ(ParseRat(ToString(rat)), rat);
        EXPECT_EQ(HasTestBand(rat, "VIII"), rat == Rat::UtraFdd);
        EXPECT_EQ(HasTestBand(rat, "7"), rat == Rat::Eutra);
        EXPECT_EQ(HasTestBand(rat, "f"), rat == Rat::UtraTdd128);
    }
}

TEST(TestChannels, EveryEntryOfEveryTableIsListed)
{
    std::map<std::string, int> entries;
    std::map<std::string, int> gaps;
    for (const TestChannel& entry : ListTestChannels())
    {
        ++entries[entry.table];
        gaps[entry.gap] += 1;
    }
    const std::map<std::string, int> rowsTimesChannels{{"6.3", 20 * 4},
                                                       {"6.3B", 22 * 4},
                                                       {"6.4", 3 * 6},
                                                       {"6.4a", 3 * 6},
                                                       {"6.5", 12 * 3},
                                                       {"6.6", 12 * 3},
                                                       {"6.7", 12 * 3}};
    EXPECT_EQ(entries, rowsTimesChannels);
    EXPECT_EQ(gaps["Void"], 10);
    EXPECT_EQ(gaps["FFS"], 13 * 4);
}

TEST(TestChannels, JustTheFlaggedOnesLieOutsideTheirBand)
{
    int flagged = 0;
    for (const TestChannel& entry : ListTestChannels())
    {
        if (entry.gap.empty())
        {
            EXPECT_EQ(RangeHolding(Bands(entry.carrier.rat).at(entry.carrier.band),
                                   entry.carrier.arfcn) != nullptr,
                      entry.misprint.empty())
                << entry.band << " " << entry.printed;
            flagged += entry.misprint.empty() ? 0 : 1;
        }
    }
    EXPECT_EQ(flagged, 1 + 4 + 4);
}

TEST(TestChannels, GiveTheDownlinkAndTheLevel)
{
    const TestChannel first = FindTestChannel({Rat::UtraFdd, 1, "", ""});
    EXPECT_EQ(first.printed, 9613U);
    EXPECT_EQ(first.carrier.arfcn, 10563U);
    EXPECT_EQ(first.carrier.khz, 2112600U);
    EXPECT_EQ(first.level, -60);
    EXPECT_EQ(FindTestChannel({Rat::UtraFdd, 1, "VI", ""}).carrier.khz, 877500U);
    EXPECT_EQ(FindTestChannel({Rat::UtraTdd128, 6, "", ""}).carrier.arfcn, 10120U);
    EXPECT_EQ(FindTestChannel({Rat::UtraTdd128, 2, "f", ""}).carrier.khz, 1900000U);
    EXPECT_EQ(FindTestChannel({Rat::UtraTdd768, 6, "", ""}).level, -79);
    EXPECT_EQ(FindTestChannel({Rat::UtraImb, 2, "", ""}).carrier.rat, Rat::UtraImb);
    EXPECT_EQ(FindTestChannel({Rat::Gsm, 3, "", ""}).carrier.arfcn, 39U);
    EXPECT_EQ(FindTestChannel({Rat::Gsm, 1, "", "6.7"}).carrier.arfcn, 215U);
}

TEST(TestChannels, KnowTheActualBandInARowOfSeveral)
{
    const auto band = [](const ChannelQuery& query) {
        return BandName(FindTestChannel(query).carrier);
    };
    EXPECT_EQ(band({Rat::UtraFdd, 1, "I/VIII", ""}), "I");
    EXPECT_EQ(band({Rat::UtraFdd, 2, "I/VIII", ""}), "VIII");
    EXPECT_EQ(band({Rat::Gsm, 1, "GSM 900 / 1800 / 1900", "6.6"}), "PCS 1900");
    EXPECT_EQ(band({Rat::Gsm, 3, "GSM 900 / 1800 / 1900", "6.6"}), "DCS 1800");
    EXPECT_EQ(band({Rat::Gsm, 2, "Multiband 450/900", ""}), "GSM 450");
    EXPECT_EQ(band({Rat::Gsm, 1, "T-GSM 810", ""}), "T-GSM 810");
    EXPECT_EQ(band({Rat::Gsm, 1, "GSM 480", ""}), "GSM 480");
}

TEST(TestChannels, EutraHasTheMidHighAndLowChannelOfEachBand)
{
    const std::map<std::string, std::array<uint32_t, 3>> expected{{"1", {300, 575, 25}},
                                                                  {"5", {2525, 2625, 2425}},
                                                                  {"20", {6300, 6425, 6175}},
                                                                  {"38", {38000, 38225, 37775}}};
    for (const auto& [band, numbers] : expected)
    {
        for (int channel = 1; channel <= 3; ++channel)
        {
            const TestChannel entry = FindTestChannel({Rat::Eutra, channel, band, ""});
            EXPECT_EQ(entry.carrier.arfcn, numbers[channel - 1]);
            EXPECT_EQ(entry.level, -85);
        }
        EXPECT_NE(BandName(FindTestChannel({Rat::Eutra, 5, band, ""}).carrier), band);
    }
    EXPECT_EQ(RefusalOf({Rat::Eutra, 2, "13", ""}),
              "band 13 in table 36.508 has no test channel 2; it has 1, 5, 6, 7, 8");
}

TEST(TestChannels, RefusalsSayWhy)
{
    EXPECT_EQ(RefusalOf({Rat::UtraFdd, 3, "VI", ""}),
              "test channel 3 of band VI in table 6.3 is Void: it has no frequency");
    EXPECT_EQ(RefusalOf({Rat::UtraFdd, 1, "III", "6.3B"}),
              "test channel 1 of band III in table 6.3B is FFS: it has no frequency");
    EXPECT_EQ(RefusalOf({Rat::UtraTdd384, 1, "f", ""}),
              "utra-tdd-384 has no test channels in band 'f'; it has them in a, b, c");
    EXPECT_EQ(RefusalOf({Rat::Gsm, 1, "", "6.3"}),
              "gsm has no table '6.3' of test channels; it has 6.5, 6.6, 6.7");
}

TEST(TestChannels, PlmnsAndRegions)
{
    ASSERT_EQ(TestPlmns().size(), 12U);
    EXPECT_EQ(TestPlmns()[1], Plmn{"002-11"});
    EXPECT_EQ(TestPlmns()[11], Plmn{"012-32"});
    EXPECT_EQ(ItuRegions(Rat::UtraFdd, "V"), (std::vector{2, 3}));
    EXPECT_EQ(ItuRegions(Rat::Gsm, "GSM 1900"), std::vector{2});
    EXPECT_TRUE(ItuRegions(Rat::UtraFdd, "XXV").empty());
}

} // namespace
} // namespace ns3::idle
