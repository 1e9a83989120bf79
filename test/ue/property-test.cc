// SPDX-License-Identifier: GPL-2.0-only

// Seeded random networks, cards and stimuli, against what must hold for all of them.

#include "base/clock.h"
#include "base/lists.h"
#include "radio/test-channels.h"
#include "support/run-for.h"
#include "ue/reason-code.h"
#include "ue/usim/card.h"

#include "ns3/idle-helper.h"
#include "ns3/rng-seed-manager.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace ns3::idle
{
namespace
{

using namespace std::chrono_literals;

int
Between(int low, int high)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

bool
OneIn(int count)
{
    return Between(1, count) == count;
}

Plmn
AnyPlmn()
{
    return Plmn("001-0" + std::to_string(Between(1, 4)));
}

/// Checks a property on 200 cases, the same ones each time. RC_ASSERT evaluates both sides of
/// an `||` that has no parentheses of its own.
template <typename Property>
void
ForAllCases(Property property)
{
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = 200;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

CellConfig
AnyCell(Rat rat, int carriers)
{
    CellConfig cell = DefaultCellConfig(rat);
    cell.carrier =
        MakeCarrier(rat, cell.carrier.arfcn + 25 * static_cast<uint32_t>(Between(0, carriers - 1)));
    cell.level = Between(-95, -60);
    return cell;
}

Rat
AnyRat()
{
    return *rc::gen::element(Rat::Gsm, Rat::UtraFdd, Rat::UtraTdd384, Rat::Eutra);
}

/// A UE among cells, with a record of what it does.
class World
{
  public:
    struct Entry
    {
        Duration time;
        UeEvent event;
        CampingState state;
    };

    World(const std::vector<CellConfig>& configs, UeConfig config)
    {
        RngSeedManager::SetRun(static_cast<uint64_t>(Between(1, 1000)));
        config.timing = OneIn(2) ? Timing::Slowest : Timing::Typical;
        for (const CellConfig& cell : configs)
        {
            cells.push_back(idle.InstallCell(CreateObject<Node>(), CreateCell(cell)));
        }
        ue = idle.InstallUe(CreateObject<Node>(), CreateUe(config));
        ue->TraceConnectWithoutContext("Event", MakeCallback(&World::Note, this));
        ue->SwitchOn();
    }

    ~World()
    {
        Simulator::Destroy();
    }

    World(const World&) = delete;
    World& operator=(const World&) = delete;

    Ptr<Cell> PickCell() const
    {
        return cells[static_cast<size_t>(Between(0, static_cast<int>(cells.size()) - 1))];
    }

    IdleHelper idle;
    std::vector<Ptr<Cell>> cells;
    Ptr<Ue> ue;
    std::vector<Entry> log;

  private:
    void Note(const UeEvent& event)
    {
        log.push_back({Clock(), event, ue->GetCampingState()});
    }
};

TEST(Property, NeverCampsOnABarredCellAndLeavesOneThatBecomesSo)
{
    ForAllCases([] {
        std::vector<CellConfig> cells(static_cast<size_t>(Between(1, 6)));
        for (CellConfig& cell : cells)
        {
            cell = AnyCell(AnyRat(), 2);
            cell.broadcast.barred = OneIn(3);
        }
        World world(cells, {});
        for (int round = 0; round < 6; ++round)
        {
            world.log.clear();
            RunFor(Seconds(40)); // longer than GSM's 30 s between readings
            for (const World::Entry& entry : world.log)
            {
                RC_ASSERT((entry.event.kind != EventKind::Camp ||
                           !cells[entry.event.cell].broadcast.barred));
            }
            RC_ASSERT((world.ue->GetServingCell() == NO_CELL ||
                       !cells[world.ue->GetServingCell()].broadcast.barred));
            const Ptr<Cell> cell = world.PickCell();
            CellConfig& config = cells[cell->GetId()];
            config.broadcast.barred = OneIn(2);
            config.level = Between(-95, -60);
            cell->SetConfig(config);
        }
    });
}

TEST(Property, NeverReselectsBeforeTreselectionOrWithinASecondOfCamping)
{
    ForAllCases([] {
        const Rat rat = *rc::gen::element(Rat::UtraFdd, Rat::UtraTdd384, Rat::Eutra);
        const Duration tReselection = Between(0, 7) * 1s;
        const Duration drx = (320 << Between(1, 3)) * 1ms;
        std::vector<CellConfig> cells(static_cast<size_t>(Between(2, 5)));
        for (CellConfig& cell : cells)
        {
            cell = AnyCell(rat, 2);
            cell.level = Between(-80, -74);
            cell.broadcast.tReselection = tReselection;
            cell.broadcast.drx = drx;
        }
        UeConfig config;
        config.noise = LIMIT_NOISE;
        World world(cells, config);
        for (int round = 0; round < 10; ++round)
        {
            RunFor(Seconds(Between(1, 30)));
            world.PickCell()->SetLevel(Between(-80, -70));
        }
        std::optional<Duration> campedAt;
        std::vector<Duration> betterSince(cells.size(), Duration::max());
        for (const auto& [time, event, state] : world.log)
        {
            if (event.kind == EventKind::Candidate)
            {
                betterSince[event.cell] = time;
            }
            else if (event.kind == EventKind::Camp)
            {
                RC_ASSERT(
                    (!campedAt || (time - *campedAt > 1s && time - *campedAt >= tReselection &&
                                   time - betterSince[event.cell] >= tReselection)));
                campedAt = time;
                betterSince.assign(cells.size(), Duration::max());
            }
        }
    });
}

TEST(Property, SettlesWhenLevelsAreConstantAndParametersSymmetric)
{
    ForAllCases([] {
        const Rat rat = AnyRat();
        const bool hcs = rat != Rat::Gsm && rat != Rat::Eutra && OneIn(2);
        const int qHyst = rat == Rat::Gsm ? 0 : Between(0, 4);
        std::vector<CellConfig> cells(static_cast<size_t>(Between(2, 6)));
        for (CellConfig& cell : cells)
        {
            cell = AnyCell(rat, 3);
            cell.broadcast.qHyst = qHyst;
            cell.broadcast.utra.hcs = hcs;
            cell.broadcast.utra.hcsPriority = hcs ? Between(0, 2) : 0;
        }
        UeConfig config;
        config.noise = NO_NOISE;
        World world(cells, config);
        RunFor(Seconds(30));
        world.PickCell()->SetLevel(Between(-95, -60));
        RunFor(Minutes(4));
        world.log.clear();
        RunFor(Minutes(10));
        for (const World::Entry& entry : world.log)
        {
            RC_ASSERT(entry.event.kind != EventKind::Camp);
        }
    });
}

/// Answers at random, and holds what the UE does against its card.
struct FickleNetwork
{
    Reply Answer(const Access& access)
    {
        const bool registers = access.cause == AccessCause::Registration ||
                               access.cause == AccessCause::InterRatReselection;
        trespassed =
            trespassed || (registers && IsForbidden(ue->GetConfig().usim.value(), access.plmn) &&
                           !Contains(chosen, access.plmn));
        ++accesses;
        return calm ? Reply{} : replies[accesses % replies.size()];
    }

    Ptr<Ue> ue;
    std::vector<Reply> replies;
    std::vector<Plmn> chosen; ///< by the user, for whom no PLMN is forbidden
    size_t accesses{0};
    bool calm{false};
    bool trespassed{false};
};

Reply
AnyReply()
{
    Reply reply;
    reply.kind = *rc::gen::element(Reply::Kind::Accept,
                                   Reply::Kind::Accept,
                                   Reply::Kind::Reject,
                                   Reply::Kind::Refuse,
                                   Reply::Kind::Ignore);
    reply.cause = static_cast<uint8_t>(*rc::gen::element(3, 11, 12, 13, 14, 15, 17, 25));
    reply.equivalentPlmns = {AnyPlmn()};
    return reply;
}

CellConfig
AnyCellOfAnyNetwork()
{
    const Rat rat = AnyRat();
    CellConfig cell = AnyCell(rat, 3);
    cell.broadcast.plmns = {AnyPlmn()};
    cell.broadcast.barred = OneIn(8);
    cell.paging = OneIn(8);
    if (OneIn(2) || rat == Rat::Eutra)
    {
        cell.broadcast.priority = Between(0, 7);
    }
    if (rat != Rat::Gsm && OneIn(4))
    {
        cell.broadcast.csg = Csg{static_cast<uint32_t>(Between(1, 2)),
                                 OneIn(2) ? CsgMode::Closed : CsgMode::Hybrid,
                                 ""};
    }
    return cell;
}

void
Stimulate(World& world, FickleNetwork& network)
{
    Ue& ue = *world.ue;
    const std::vector<std::function<void()>> stimuli{
        [&] { ue.SwitchOff(); },
        [&] { ue.SwitchOn(); },
        [&] { ue.SwitchOn(); },
        [&] { ue.MakeEmergencyCall(); },
        [&] { ue.Reselect(); },
        [&] { ue.SearchNetworks(); },
        [&] { ue.SetSelectionMode(OneIn(2) ? SelectionMode::Manual : SelectionMode::Automatic); },
        [&] { ue.SelectPlmn(network.chosen.emplace_back(AnyPlmn())); },
        [&] {
            ue.SelectCsg(static_cast<uint32_t>(Between(1, 2)),
                         network.chosen.emplace_back(AnyPlmn()));
        },
        [&] { world.PickCell()->SetActive(OneIn(2)); },
        [&] { world.PickCell()->SetLevel(Between(-120, -55)); },
        [&] { world.PickCell()->SetLevel(Between(-120, -55)); },
    };
    stimuli[static_cast<size_t>(Between(0, static_cast<int>(stimuli.size()) - 1))]();
}

TEST(Property, KeepsOffForbiddenPlmnsAndRegainsServiceWhateverHappened)
{
    ForAllCases([] {
        std::vector<CellConfig> cells(static_cast<size_t>(Between(1, 8)));
        std::generate(cells.begin(), cells.end(), AnyCellOfAnyNetwork);
        // A good cell of a PLMN that no other has and none can have forbidden, for the end.
        cells.push_back(DefaultCellConfig(Rat::UtraTdd128));
        cells.back().broadcast.plmns = {Plmn("001-09")};
        cells.back().active = false;

        UeConfig config;
        config.options.reselectAfterFailures = OneIn(2);
        config.options.packetOnly = OneIn(2);
        config.options.deepSearch = OneIn(2);
        Usim& usim = config.usim.emplace();
        usim.rplmn = AnyPlmn();
        usim.userPlmns = {{AnyPlmn(), {}}};
        usim.forbiddenPlmns = {AnyPlmn()};
        usim.allowedCsgs = {{AnyPlmn(), 1}};
        usim.searchPeriod = 6min;

        FickleNetwork network;
        network.replies.resize(7);
        std::generate(network.replies.begin(), network.replies.end(), AnyReply);
        World world(cells, config);
        const Ptr<Cell> refuge = world.cells.back();
        world.cells.pop_back();
        network.ue = world.ue;
        world.idle.GetEnvironment()->SetAccessHandler(
            MakeCallback(&FickleNetwork::Answer, &network));
        for (int round = 0; round < 25; ++round)
        {
            RunFor(OneIn(2) ? MilliSeconds(Between(0, 3000)) : Seconds(Between(3, 120)));
            Stimulate(world, network);
        }
        network.calm = true;
        RunFor(Seconds(10));
        refuge->SetActive(true);
        world.ue->SwitchOn();
        world.ue->SetSelectionMode(SelectionMode::Automatic);

        // The UE may be on its way between cells at one instant, but not at all of them.
        RunFor(Seconds(90));
        bool served = false;
        for (int look = 0; look < 20 && !served; ++look)
        {
            RunFor(Seconds(1));
            served = world.ue->GetDisplay().service == Service::Normal;
        }
        const ReasonCode excuse = world.ue->GetDisplay().reason.code;
        RC_LOG() << Describe(world.ue->GetDisplay().reason);
        RC_ASSERT((served || excuse == ReasonCode::InvalidUsim ||
                   excuse == ReasonCode::RegionalArea || excuse == ReasonCode::RegistrationFailed));
        RC_ASSERT(!network.trespassed);
    });
}

} // namespace
} // namespace ns3::idle
