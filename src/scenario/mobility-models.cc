// SPDX-License-Identifier: GPL-2.0-only

#include "radio/draws.h"
#include "scenario/models.h"

#include "ns3/box.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/pointer.h"
#include "ns3/position-allocator.h"
#include "ns3/rectangle.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace ns3::idle
{
namespace
{

/// The subjects of a UE's draws.
enum MovementDraw : uint8_t
{
    DRAW_X,
    DRAW_Y,
    DRAW_SPEED,
    DRAW_HEADING,
    DRAW_LAP,
};

/**
 * A position that is a function of time, so it costs no events and does not depend on when it is
 * asked for. Its base supplies the members that only some releases of ns-3 require.
 */
class PathMobility : public ConstantPositionMobilityModel
{
  public:
    explicit PathMobility(std::function<Vector(double seconds)> path)
        : m_path(std::move(path))
    {
    }

  private:
    Vector DoGetPosition() const override
    {
        return m_path(Simulator::Now().GetSeconds());
    }

    void DoSetPosition(const Vector& position) override
    {
        m_path = [position](double) { return position; };
        NotifyCourseChange();
    }

    Vector DoGetVelocity() const override
    {
        constexpr double step = 1e-3;
        const Vector way = m_path(Simulator::Now().GetSeconds() + step) - DoGetPosition();
        return {way.x / step, way.y / step, way.z / step};
    }

    std::function<Vector(double)> m_path;
};

double
Between(double from, double to, double share)
{
    return from + share * (to - from);
}

/// @return where a straight path has got to, if it is mirrored at both ends of a range
double
Mirrored(double value, double low, double high)
{
    return low + std::abs(std::remainder(value - low, 2 * (high - low)));
}

double
TimeAt(const RoutePoint& point, double speed)
{
    return point.metres / speed + point.waited;
}

Vector
PlaceOnRoute(const Route& route, double speed, double seconds)
{
    const auto next = std::partition_point(route.begin() + 1, route.end(), [&](const auto& point) {
        return TimeAt(point, speed) <= seconds;
    });
    const RoutePoint& last = *std::prev(next);
    if (next == route.end())
    {
        return last.position;
    }
    const double share =
        (seconds - TimeAt(last, speed)) / (TimeAt(*next, speed) - TimeAt(last, speed));
    return {Between(last.position.x, next->position.x, share),
            Between(last.position.y, next->position.y, share),
            Between(last.position.z, next->position.z, share)};
}

Ptr<MobilityModel>
FollowRoute(const Movement& movement, double speed, double lapShare)
{
    const double lap = movement.repeat ? TimeAt(movement.route->back(), speed) : 0;
    const double lead = movement.spread ? lapShare * lap : 0;
    return CreateObject<PathMobility>([route = movement.route, speed, lap, lead](double seconds) {
        return PlaceOnRoute(*route, speed, lap > 0 ? std::fmod(seconds + lead, lap) : seconds);
    });
}

/// Mirroring at the edges keeps UEs that start evenly spread so for ever.
Ptr<MobilityModel>
CrossRegion(const Region& region, const Vector& start, double speed, double heading)
{
    const double east = speed * std::cos(heading);
    const double north = speed * std::sin(heading);
    return CreateObject<PathMobility>([region, start, east, north](double seconds) {
        return Vector{Mirrored(start.x + east * seconds, region.low.x, region.high.x),
                      Mirrored(start.y + north * seconds, region.low.y, region.high.y),
                      start.z};
    });
}

/// Keeps an ns-3 model to the region, where the file gives it no bounds of its own.
void
Confine(MobilityModel& model, const ModelChoice& choice, const Region& region, double height)
{
    const auto& [low, high] = region;
    if (choice.LeavesOpen("Bounds") &&
        !model.SetAttributeFailSafe("Bounds", RectangleValue({low.x, high.x, low.y, high.y})))
    {
        model.SetAttribute("Bounds", BoxValue({low.x, high.x, low.y, high.y, height, height}));
    }
    if (choice.LeavesOpen("PositionAllocator"))
    {
        const auto uniform = [](double min, double max) {
            return StringValue("ns3::UniformRandomVariable[Min=" + std::to_string(min) +
                               "|Max=" + std::to_string(max) + "]");
        };
        const auto places = CreateObject<RandomRectanglePositionAllocator>();
        places->SetAttribute("X", uniform(low.x, high.x));
        places->SetAttribute("Y", uniform(low.y, high.y));
        places->SetZ(height);
        model.SetAttribute("PositionAllocator", PointerValue(places));
    }
}

/// From a corner of its Bounds, ns-3's random walk rebounds for ever while no time passes.
Vector
OffTheEdge(const MobilityModel& model, Vector start)
{
    RectangleValue value;
    if (model.GetAttributeFailSafe("Bounds", value) && value.Get().IsInside(start))
    {
        const auto inset = [](double along, double low, double high) {
            const double margin = std::min(0.01, (high - low) / 2);
            return std::min(std::max(along, low + margin), high - margin);
        };
        const Rectangle bounds = value.Get();
        start.x = inset(start.x, bounds.xMin, bounds.xMax);
        start.y = inset(start.y, bounds.yMin, bounds.yMax);
    }
    return start;
}

} // namespace

Ptr<MobilityModel>
MakeStandstill(const Vector& position)
{
    const auto model = CreateObject<ConstantPositionMobilityModel>();
    model->SetPosition(position);
    return model;
}

Ptr<MobilityModel>
MakeMobility(const Movement& movement, int64_t stream)
{
    const Draws draws = Draws::ForStream(static_cast<uint64_t>(stream));
    const auto draw = [&](MovementDraw what) { return draws.Uniform(Purpose::Placement, what); };
    const double speed = Between(movement.leastSpeed, movement.mostSpeed, draw(DRAW_SPEED));
    if (movement.route)
    {
        return FollowRoute(movement, speed, draw(DRAW_LAP));
    }
    const auto& [low, high] = movement.region;
    const Vector start = movement.position.value_or(
        Vector{Between(low.x, high.x, draw(DRAW_X)), Between(low.y, high.y, draw(DRAW_Y)), low.z});
    if (movement.model)
    {
        const auto model = movement.model->Factory().Create<MobilityModel>();
        Confine(*model, *movement.model, movement.region, start.z);
        AssignModelStreams(model, stream);
        model->SetPosition(OffTheEdge(*model, start));
        return model;
    }
    return speed > 0 ? CrossRegion(movement.region, start, speed, 2 * M_PI * draw(DRAW_HEADING))
                     : MakeStandstill(start);
}

} // namespace ns3::idle
