// SPDX-License-Identifier: GPL-2.0-only

#include "base/number-text.h"
#include "base/quantity.h"
#include "base/words.h"
#include "scenario/models.h"
#include "scenario/reader/field-sections.h"
#include "scenario/reader/model-keys.h"
#include "scenario/reader/place-keys.h"
#include "scenario/reader/values.h"

#include "ns3/box.h"
#include "ns3/rectangle.h"
#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::idle::reader
{
namespace
{

constexpr double GREATEST_SPEED = 1000;
constexpr double LEAST_DEFAULT_SIDE = 1000;

const std::vector<Key> STOP_KEYS{{"wait", "time", "How long the UE stays at the point before."}};

void
ExtendRoute(Route& route, const Vector& to)
{
    const RoutePoint last = route.empty() ? RoutePoint{to} : route.back();
    route.push_back({to, last.metres + CalculateDistance(last.position, to), last.waited});
}

std::shared_ptr<const Route>
ReadRoutePoints(const Item& item, const Reading& reading)
{
    if (!item.IsList() || item.children.size() < 2 || item.children[0].IsMap())
    {
        Expected(item,
                 "a point and then more points or stops, as in [[0, 0], [900, 0], {wait: 1min}]");
    }
    Route route;
    for (const Item& entry : item.children)
    {
        ExtendRoute(route,
                    entry.IsMap() ? Vector{route.back().position} : ReadPoint(entry, UE_HEIGHT));
        if (entry.IsMap())
        {
            MatchKeys(entry, STOP_KEYS);
            route.back().waited += ToSeconds(ReadTime(Required(entry, "wait")));
        }
    }
    if (route.back().metres > 0 && route.back().metres < 5)
    {
        reading.Warn(item,
                     "the route is only " + Rounded(route.back().metres, 3) +
                         " m long; its points are metres, not degrees");
    }
    return std::make_shared<const Route>(std::move(route));
}

std::shared_ptr<const Route>
ReadRoute(const Item& item, Reading& reading)
{
    if (!item.IsScalar())
    {
        return ReadRoutePoints(item, reading);
    }
    std::vector<std::string_view> names;
    for (const auto& [name, route] : reading.out.geography->routes)
    {
        if (name == item.text)
        {
            return route;
        }
        names.emplace_back(name);
    }
    item.Fail("unknown route " + QuotedExcerpt(item.text) + SuggestWord(item.text, names));
}

double
ReadOneSpeed(const Item& item)
{
    const std::optional<Quantity> speed = SplitQuantity(item.text);
    const bool known = speed && (speed->unit == "m/s" || speed->unit == "km/h");
    const double metresASecond = !known ? -1 : speed->number / (speed->unit == "m/s" ? 1 : 3.6);
    if (metresASecond < 0 || metresASecond > GREATEST_SPEED)
    {
        Expected(item, "a speed with its unit (km/h or m/s), from 0 to 1000 m/s");
    }
    return metresASecond;
}

void
ReadSpeeds(const Item& item, Movement& movement, Reading&)
{
    const bool range = item.IsList() && item.children.size() == 2;
    movement.leastSpeed = ReadOneSpeed(range ? item.children[0] : item);
    movement.mostSpeed = ReadOneSpeed(range ? item.children[1] : item);
    if (movement.leastSpeed > movement.mostSpeed)
    {
        Expected(item, "the least speed and then the greatest");
    }
}

Region
ReadRegion(const Item& item)
{
    if (!item.IsList() || item.children.size() != 2)
    {
        Expected(item, "two corners, as in [[-500, -500], [500, 500]]");
    }
    const Vector low = ReadPoint(item.children[0], UE_HEIGHT);
    const Vector high = ReadPoint(item.children[1], low.z);
    if (high.x < low.x + 1 || high.y < low.y + 1 || high.z != low.z)
    {
        Expected(
            item,
            "the south-west corner, then the north-east one: 1 m apart or more, at one height");
    }
    return {low, high};
}

Vector
ReadUePosition(const Item& item)
{
    return ReadPoint(item, UE_HEIGHT);
}

/// @return the rectangle around the cells, widened where it is narrow
Region
RegionOfCells(const std::vector<CellPlace>& places)
{
    std::optional<Region> box;
    for (const CellPlace& place : places)
    {
        if (const std::optional<Vector>& at = place.position)
        {
            const auto [low, high] = box.value_or(Region{*at, *at});
            box = Region{{std::min(low.x, at->x), std::min(low.y, at->y), 0},
                         {std::max(high.x, at->x), std::max(high.y, at->y), 0}};
        }
    }
    const auto [low, high] = box.value_or(Region{});
    const double east = std::max(0.0, LEAST_DEFAULT_SIDE - (high.x - low.x)) / 2;
    const double north = std::max(0.0, LEAST_DEFAULT_SIDE - (high.y - low.y)) / 2;
    return {{low.x - east, low.y - north, UE_HEIGHT}, {high.x + east, high.y + north, UE_HEIGHT}};
}

const Fields<Movement> MOVEMENT_FIELDS{
    {"position",
     "[length]",
     "Where it starts: [x, y] or [x, y, z], with z by default 1.5.",
     Into<&Movement::position, ReadUePosition>},
    {"region",
     "[[length]]",
     "Two corners of the ground on which it starts and moves; by default around the cells.",
     Into<&Movement::region, ReadRegion>},
    {"route",
     "text|[[length]|stop]",
     "One of `routes`, or its own points and stops.",
     Into<&Movement::route, ReadRoute>},
    {"repeat",
     "flag",
     "Goes from the route's end straight to its start, and on; by default false.",
     Into<&Movement::repeat, ReadFlag>},
    {"speed",
     "[speed]",
     "A speed, or a range to draw one from. With no route it moves in a random direction.",
     ReadSpeeds},
    {"mobility", "text|model", "A MobilityModel, in place of a route or a speed.", nullptr},
};

void
RefuseBeside(const Item& map, const std::string& key, const std::vector<std::string_view>& others)
{
    for (const std::string_view other : others)
    {
        if (map.Find(key) && map.Find(other))
        {
            map.Find(other)->Fail("has no use beside `" + key + "`");
        }
    }
}

void
CheckMovement(const Item& map, const Movement& movement)
{
    RefuseBeside(map, "route", {"position", "region", "mobility"});
    RefuseBeside(map, "mobility", {"speed"});
    if (map.Find("repeat") && !movement.route)
    {
        map.Find("repeat")->Fail("has no use without `route`");
    }
    if (movement.route && movement.leastSpeed < 1e-3)
    {
        Required(map, "speed").Fail("a route needs a speed above 0");
    }
    if (!map.Find("speed") && !map.Find("mobility"))
    {
        RefuseBeside(map, "position", {"region"});
    }
    else if (const std::optional<Vector>& at = movement.position)
    {
        const auto& [low, high] = movement.region;
        if (!Rectangle(low.x, high.x, low.y, high.y).IsInside(*at))
        {
            map.Find("position")->Fail("lies outside the `region`, by default that of the cells");
        }
    }
}

/// @return whether every place at which a UE may start is within the model's own bounds
bool
StartsWithinBounds(const Ptr<MobilityModel>& model, const Movement& movement)
{
    const Vector low = movement.position.value_or(movement.region.low);
    const Vector high = movement.position.value_or(movement.region.high);
    const auto holds = [&](auto bounds) {
        return !model->GetAttributeFailSafe("Bounds", bounds) ||
               (bounds.Get().IsInside(low) && bounds.Get().IsInside(high));
    };
    return holds(RectangleValue()) && holds(BoxValue());
}

bool
MovesForAWhile(const Ptr<MobilityModel>& model, bool alone)
{
    model->Initialize();
    if (alone)
    {
        Simulator::Stop(Seconds(100));
        Simulator::Run();
    }
    return model->GetPosition().GetLength() < HUGE_VAL;
}

void
ReadMobilityModel(const Item& item, Movement& movement)
{
    std::vector<Trial> trials;
    movement.model = ReadOnlyModel(item, MobilityModel::GetTypeId(), trials);
    const std::string failure = "the model does not work with these attributes";
    Ptr<MobilityModel> model;
    bool alone = false;
    const auto make = [&] {
        // The events of a script that loads a scenario must not run twice.
        alone = Simulator::IsFinished() && Simulator::Now().IsZero();
        model = MakeMobility(movement, 0);
        return true;
    };
    trials.push_back({&item, failure, make});
    trials.push_back({&item, "its Bounds must hold the `position` or the `region`", [&] {
                          return StartsWithinBounds(model, movement);
                      }});
    trials.push_back({&item, failure, [&] { return MovesForAWhile(model, alone); }});
    TryApart(trials);
}

} // namespace

void
ReadRoutes(const Item& item, Reading& reading)
{
    for (const Item& entry : EntriesOf(item))
    {
        reading.out.geography->routes[entry.key] = ReadRoutePoints(entry, reading);
    }
}

const std::vector<Key>&
MovementKeys()
{
    static const std::vector<Key> keys = KeysOf(MOVEMENT_FIELDS);
    return keys;
}

Movement
ReadMovement(const Item& map, Reading& reading)
{
    Movement movement;
    movement.region = RegionOfCells(reading.out.places);
    for (const Field<Movement>& field : MOVEMENT_FIELDS)
    {
        if (const Item* entry = map.Find(field.name); entry && field.read)
        {
            field.read(*entry, movement, reading);
        }
    }
    CheckMovement(map, movement);
    if (movement.repeat)
    {
        Route lap = *movement.route;
        ExtendRoute(lap, movement.route->front().position);
        movement.route = std::make_shared<const Route>(std::move(lap));
    }
    if (const Item* mobility = map.Find("mobility"))
    {
        ReadMobilityModel(*mobility, movement);
    }
    return movement;
}

void
AddMovementShapes(Shapes& shapes)
{
    shapes["stop"] = STOP_KEYS;
}

} // namespace ns3::idle::reader
