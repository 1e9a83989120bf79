// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"
#include "base/number-text.h"
#include "base/quantity.h"
#include "base/words.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>

namespace ns3::idle
{
namespace
{

using namespace std::chrono_literals;

TEST(NumberText, TimesNeedAUnit)
{
    EXPECT_EQ(ParseDuration("1.28s"), 1280ms);
    EXPECT_EQ(ParseDuration("80 ms"), 80ms);
    EXPECT_EQ(ParseDuration("0.5h"), 30min);
    for (const char* text : {"", "5", "s", " s", "-1s", "1e300h", "nans", "infs", "5sec", "1 2s"})
    {
        EXPECT_FALSE(ParseDuration(text)) << text;
    }
    EXPECT_EQ(FormatDuration(1280ms), "1.28s");
    EXPECT_EQ(FormatDuration(54min), "54min");
    EXPECT_EQ(FormatDuration(3h), "3h");
}

TEST(NumberText, NumbersAreWholeTextsAndFinite)
{
    EXPECT_EQ(ParseNumber("+3.5"), 3.5);
    for (const char* text : {"", "+", "+-3", "3 dB", "nan", "inf", "0x10", "1e999"})
    {
        EXPECT_FALSE(ParseNumber(text)) << text;
    }
    EXPECT_FALSE(ParseWhole("2.5", 0, 9));
    EXPECT_EQ(FormatNumber(100000), "100000");
    EXPECT_EQ(FormatNumber(-0.0), "0");
    EXPECT_EQ(FormatNumber(-0.1), "-0.1");
}

TEST(Quantity, AmbiguousNumbersAreRefused)
{
    EXPECT_EQ(ParseQuantity("1,28"), 1.28);
    EXPECT_EQ(ParseQuantity("0,125"), 0.125);
    EXPECT_EQ(ParseQuantity("+1e2 M", "m"), 100);
    for (const char* text : {"1,280", "1,2,3", "1.2,3", "1 000", "--1", "0x10", "1e999", "", "-"})
    {
        EXPECT_FALSE(ParseQuantity(text)) << text;
    }
    EXPECT_EQ(ParseSpelledTime("1,5 hours"), 90min);
    EXPECT_FALSE(ParseSpelledTime("2 m"));
    EXPECT_FALSE(ParseSpelledTime("2 5s"));
}

TEST(Words, ClausesSortNaturally)
{
    const std::vector<std::string> sorted{"6.1.2.1",
                                          "6.1.2.1a",
                                          "6.1.2.9b",
                                          "6.1.2.10",
                                          "6.1.2.10a",
                                          "6.2.1.8",
                                          "6.2.1.8a.1",
                                          "6.2.1.8a.1-draft",
                                          "6.2.1.8a.2",
                                          "6.2.1.11"};
    std::vector<std::string> clauses(sorted.rbegin(), sorted.rend());
    std::sort(clauses.begin(), clauses.end(), NaturallyBefore);
    EXPECT_EQ(clauses, sorted);
}

TEST(Json, KeepsAnyTextAsText)
{
    const Json json = Json::Object(
        {{"a\"", "\n\\é\xff"}, {"b", Json::Array({1, 0.5, HUGE_VAL, true, std::optional<int>()})}});
    EXPECT_EQ(json.Text(), "{\"a\\\"\": \"\\n\\\\é\uFFFD\", \"b\": [1, 0.5, null, true, null]}");
}

} // namespace
} // namespace ns3::idle
