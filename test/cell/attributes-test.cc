// SPDX-License-Identifier: GPL-2.0-only

#include "cell/attributes/cell-attributes.h"
#include "cell/parameters.h"
#include "radio/bands.h"

#include "ns3/boolean.h"
#include "ns3/command-line.h"
#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/idle-error.h"
#include "ns3/nstime.h"
#include "ns3/object-factory.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <gtest/gtest.h>
#include <set>

namespace ns3::idle
{
namespace
{

using namespace std::chrono_literals;

class CellAttributesTest : public testing::Test
{
  protected:
    void TearDown() override
    {
        Config::Reset();
    }

    static std::string Text(const Ptr<Cell>& cell, const std::string& name)
    {
        StringValue value;
        cell->GetAttribute(name, value);
        return value.Get();
    }
};

template <typename Owner>
void
ExpectEveryValueToBeKept(const std::vector<Parameter<Owner>>& table)
{
    std::set<std::string> names;
    for (const Parameter<Owner>& parameter : table)
    {
        EXPECT_TRUE(names.insert(parameter.AttributeName()).second) << parameter.key;
        for (const ParameterUse& use : parameter.set ? parameter.uses : std::vector<ParameterUse>{})
        {
            std::vector<ParameterValue> values{use.min, use.max};
            for (const ParameterWord& word : parameter.words)
            {
                values.push_back(word.value);
            }
            for (const ParameterValue& value : values)
            {
                Owner owner;
                parameter.set(owner, parameter.Parse(use, parameter.Format(value)));
                EXPECT_EQ(parameter.get(owner), value) << parameter.key;
            }
            for (const double wrong : {use.min - 1, use.max + 1, std::nan("")})
            {
                EXPECT_FALSE(parameter.Allows(use, wrong)) << parameter.key;
            }
        }
    }
}

TEST(CellParameters, KeepEveryAllowedValueAndRefuseTheRest)
{
    ExpectEveryValueToBeKept(CellParameters());
    ExpectEveryValueToBeKept(NeighbourParameters());
    ExpectEveryValueToBeKept(LayerParameters());
}

TEST(CellParameters, NoneOverridesWhatANeighbourHasOfItsOwn)
{
    Layer layer;
    FindParameter(LayerParameters(), "priority")->set(layer, std::nullopt);
    ASSERT_TRUE(layer.priority);
    EXPECT_FALSE(*layer.priority);
}

TEST(CellParameters, SearchIsAlwaysWhicheverWayTheThresholdFaces)
{
    CellConfig config = DefaultCellConfig(Rat::Gsm);
    FindParameter(CellParameters(), "q_search_i_above")->set(config, 1);
    EXPECT_TRUE(config.broadcast.gsm.qSearchI.above);
    EXPECT_EQ(config.broadcast.gsm.qSearchI.level, -INFINITE_DB);
    EXPECT_EQ(FindParameter(CellParameters(), "q_search_i")->get(config), INFINITE_DB);
}

TEST(CellParameters, ARefusalSaysWhatIsAllowed)
{
    const auto& parameter = *FindParameter(CellParameters(), "t_reselection");
    try
    {
        parameter.Parse(*parameter.UseOn(Rat::Eutra), "5");
        FAIL();
    }
    catch (const InputError& error)
    {
        EXPECT_STREQ(error.what(),
                     "t_reselection must be a time from 0s to 7s, not '5', which has no unit");
    }
}

TEST(CellDefaults, FollowTable61AndTheReferenceEnvironments)
{
    const Broadcast fdd = DefaultCellConfig(Rat::UtraFdd).broadcast;
    EXPECT_EQ(fdd.qRxLevMin, -115);
    EXPECT_EQ(fdd.qQualMin, -24);
    EXPECT_EQ(fdd.qHyst, 2);
    EXPECT_EQ(fdd.drx, 1280ms);
    EXPECT_EQ(fdd.periodicUpdate, 3h);
    EXPECT_FALSE(fdd.priority || fdd.pMax || fdd.sIntraSearch);
    const Broadcast tdd = DefaultCellConfig(Rat::UtraTdd128).broadcast;
    EXPECT_EQ(tdd.qRxLevMin, -103);
    EXPECT_FALSE(tdd.qQualMin);
    const Broadcast eutra = DefaultCellConfig(Rat::Eutra).broadcast;
    EXPECT_EQ(eutra.qRxLevMin, -106);
    EXPECT_EQ(eutra.priority, 4);
    EXPECT_FALSE(eutra.qQualMin || eutra.periodicUpdate);
    EXPECT_EQ(DefaultCellConfig(Rat::Gsm).broadcast.qRxLevMin, -100);
    EXPECT_FALSE(DefaultImsiAttach('A') || DefaultImsiAttach('B'));
    EXPECT_TRUE(DefaultImsiAttach('C'));
    for (const Rat rat : EVERY_RAT)
    {
        EXPECT_EQ(FindMistake(DefaultCellConfig(rat)), "") << ToString(rat);
    }
}

TEST_F(CellAttributesTest, EachRatHasJustTheAttributesThatItCanUse)
{
    for (const Rat rat : EVERY_RAT)
    {
        const Ptr<Cell> cell = CreateCell(DefaultCellConfig(rat));
        for (const auto& parameter : CellParameters())
        {
            const ParameterUse* use = parameter.UseOn(rat);
            if (parameter.set)
            {
                const StringValue value{parameter.Format(use ? use->max : 0)};
                ASSERT_EQ(cell->SetAttributeFailSafe(parameter.AttributeName(), value),
                          use != nullptr)
                    << parameter.key;
                EXPECT_TRUE(!use || parameter.get(cell->GetConfig()) == use->max) << parameter.key;
            }
        }
    }
}

TEST_F(CellAttributesTest, ShownDefaultsAreThoseOfANewCellAndCanBeSetAgain)
{
    for (const Rat rat : EVERY_RAT)
    {
        const TypeId tid = CellTypeId(rat);
        const Ptr<Cell> cell = ObjectFactory(tid.GetName()).Create<Cell>();
        for (size_t i = 0; i < tid.GetAttributeN(); ++i)
        {
            const auto attribute = tid.GetAttribute(i);
            if (attribute.name != "Antenna" && attribute.name != "Channel")
            {
                const std::string shown =
                    attribute.initialValue->SerializeToString(attribute.checker);
                EXPECT_EQ(Text(cell, attribute.name), shown) << attribute.name;
                EXPECT_TRUE(cell->SetAttributeFailSafe(attribute.name, StringValue(shown)))
                    << attribute.name;
            }
        }
    }
}

TEST_F(CellAttributesTest, TakeAndGiveTypedValues)
{
    const auto cell = CreateObject<UtraFddCell>();
    cell->SetAttribute("QHyst", DoubleValue(15));
    cell->SetAttribute("TReselection", TimeValue(Seconds(30)));
    cell->SetAttribute("Barred", BooleanValue(true));
    cell->SetAttribute("Priority", UintegerValue(5));
    cell->SetAttribute("QQualMin", StringValue("none"));
    cell->SetAttribute("Drx", StringValue("+6.4e+08ns"));
    cell->SetAttribute("Plmn", StringValue("2, 310-260"));
    const Broadcast& broadcast = cell->GetConfig().broadcast;
    EXPECT_EQ(broadcast.qHyst, 15);
    EXPECT_EQ(broadcast.tReselection, 30s);
    EXPECT_TRUE(broadcast.barred);
    EXPECT_EQ(broadcast.priority, 5);
    EXPECT_FALSE(broadcast.qQualMin);
    EXPECT_EQ(broadcast.drx, 640ms);
    EXPECT_EQ(Text(cell, "Plmn"), "002-11, 310-260");

    TimeValue time;
    DoubleValue number;
    cell->GetAttribute("TReselection", time);
    cell->GetAttribute("QRxLevMin", number);
    EXPECT_EQ(time.Get(), Seconds(30));
    EXPECT_EQ(number.Get(), -115);
}

TEST_F(CellAttributesTest, DefaultsAndTheCommandLineReachCreateObjectButNotCreateCell)
{
    Config::SetDefault("ns3::idle::EutraCell::QHyst", DoubleValue(4));
    CommandLine line;
    line.Parse(
        {"test", "--ns3::idle::EutraCell::TReselection=2s", "--ns3::idle::EutraCell::Band=20"});
    const CellConfig config = CreateObject<EutraCell>()->GetConfig();
    EXPECT_EQ(config.broadcast.qHyst, 4);
    EXPECT_EQ(config.broadcast.tReselection, 2s);
    EXPECT_EQ(config.carrier.arfcn, 6300U);
    EXPECT_EQ(CreateCell(DefaultCellConfig(Rat::Eutra))->GetConfig().broadcast.qHyst, 0);
}

TEST_F(CellAttributesTest, ATestChannelGivesTheLevelUnlessOneIsGiven)
{
    const auto cell = CreateObject<UtraTddCell>();
    cell->SetAttribute("ChipRate", DoubleValue(1.28));
    cell->SetAttribute("Channel", UintegerValue(3));
    EXPECT_EQ(cell->GetConfig().carrier.rat, Rat::UtraTdd128);
    EXPECT_EQ(cell->GetConfig().carrier.arfcn, 9595U);
    EXPECT_EQ(cell->GetConfig().level, -64);
    cell->SetLevel(-80);
    cell->SetAttribute("Band", StringValue("f"));
    EXPECT_EQ(cell->GetConfig().carrier.arfcn, 9596U);
    EXPECT_EQ(cell->GetConfig().level, -80);

    const auto gsm = CreateObjectWithAttributes<GsmCell>("Band",
                                                         StringValue("1900"),
                                                         "Arfcn",
                                                         UintegerValue(512));
    EXPECT_EQ(gsm->GetConfig().carrier.khz, 1930200U);
}

TEST_F(CellAttributesTest, ACsgIdMakesAHomeCellInAnyOrder)
{
    const auto cell = CreateObject<UtraFddCell>();
    cell->SetAttribute("CsgMode", StringValue("hybrid"));
    EXPECT_FALSE(cell->GetConfig().broadcast.csg);
    cell->SetAttribute("CsgId", UintegerValue(MAX_CSG_ID));
    cell->SetAttribute("CsgName", StringValue("Home"));
    const Csg csg = cell->GetConfig().broadcast.csg.value();
    EXPECT_EQ(std::tie(csg.id, csg.mode, csg.name),
              std::make_tuple(MAX_CSG_ID, CsgMode::Hybrid, "Home"));
    cell->SetAttribute("CsgId", StringValue("none"));
    EXPECT_FALSE(cell->GetConfig().broadcast.csg);
}

TEST_F(CellAttributesTest, AWrongValueIsFatalAndSaysWhatIsAllowed)
{
    const auto cell = CreateObject<UtraFddCell>();
    EXPECT_DEATH(cell->SetAttribute("QHyst", DoubleValue(41)),
                 "UtraFddCell::QHyst must be 0 to 40 dB, not '41'");
    EXPECT_DEATH(Config::SetDefault("ns3::idle::EutraCell::Drx", StringValue("5.12s")),
                 "Drx must be a time from 0.32s to 2.56s");
    EXPECT_DEATH(cell->SetAttribute("Plmn", StringValue("13")), "Plmn must be MCC-MNC");
    EXPECT_DEATH(CreateObjectWithAttributes<UtraFddCell>("Band",
                                                         StringValue("VI"),
                                                         "Channel",
                                                         UintegerValue(3)),
                 "Void");
    EXPECT_DEATH(cell->SetLevel(NAN), "Level must be -200 to 0 dBm");
    EXPECT_DEATH(cell->SetLevelSeries({{2s, -70}, {1s, -70}}), "in order of time");
    EXPECT_DEATH(cell->SetConfig(DefaultCellConfig(Rat::Gsm)),
                 "cannot change from utra-fdd to gsm");
    EXPECT_DEATH(CreateCell({}), "has no frequency");

    Neighbour neighbour;
    neighbour.cell = 1;
    neighbour.qOffset = 51;
    EXPECT_DEATH(cell->SetNeighbour(neighbour), "a neighbour's QOffset must be -50 to 50 dB");
}

} // namespace
} // namespace ns3::idle
