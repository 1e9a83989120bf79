// SPDX-License-Identifier: GPL-2.0-only

#include "study/sweep.h"

#include "ns3/idle-error.h"

#include <gtest/gtest.h>

namespace ns3::idle
{
namespace
{

using Texts = std::vector<std::string>;

Texts
SweptValues(const std::string& values)
{
    Texts found;
    for (const auto& point : MakeGrid({"a=" + values}).values)
    {
        found.push_back(point.at(0));
    }
    return found;
}

TEST(Sweep, ExpandsListsAndRanges)
{
    EXPECT_EQ(SweptValues("0..8:2"), (Texts{"0", "2", "4", "6", "8"}));
    EXPECT_EQ(SweptValues("0..0.3:0.1"), (Texts{"0", "0.1", "0.2", "0.3"}));
    EXPECT_EQ(SweptValues("1..-1, none"), (Texts{"1", "0", "-1", "none"}));
    EXPECT_EQ(SweptValues("-70..-75:-2"), (Texts{"-70", "-72", "-74"}));
    EXPECT_EQ(SweptValues("500ms..1min:30s"), (Texts{"0.5s", "30.5s"}));
    EXPECT_EQ(SweptValues("[1, 2],{a: 1, b: 2},'x,y',../z"),
              (Texts{"[1, 2]", "{a: 1, b: 2}", "'x,y'", "../z"}));
}

TEST(Sweep, RefusesWhatMakesNoGrid)
{
    for (const char* sweep : {"a",
                              "=1",
                              "a=",
                              "a=1,,2",
                              "a=1,1",
                              "a=0..",
                              "a=0..8:0",
                              "a=0..8:-1",
                              "a=0..8s",
                              "point=1"})
    {
        EXPECT_THROW(MakeGrid({sweep}), InputError) << sweep;
    }
    EXPECT_THROW(MakeGrid({"a=1", "a=2"}), InputError);
    EXPECT_EQ(MakeGrid({"a=1..100", "b=1..100"}).Count(), MOST_SWEEP_POINTS);
    EXPECT_THROW(MakeGrid({"a=1..100", "b=0..100"}), InputError);
}

TEST(Sweep, KeepsTheDigitsOfNames)
{
    EXPECT_TRUE(MakeGrid({"a=001-01,001-02"}).Numbers(0).empty());
    EXPECT_TRUE(MakeGrid({"a=01,02"}).Numbers(0).empty());
    EXPECT_EQ(MakeGrid({"a=-70 dBm"}).Numbers(0).at(0).value, -70);
}

} // namespace
} // namespace ns3::idle
