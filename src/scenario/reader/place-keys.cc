// SPDX-License-Identifier: GPL-2.0-only

#include "scenario/reader/place-keys.h"

#include "base/number-text.h"
#include "base/quantity.h"
#include "scenario/limits.h"
#include "scenario/models.h"
#include "scenario/reader/model-keys.h"
#include "scenario/reader/values.h"

#include <cmath>

namespace ns3::idle::reader
{
namespace
{

double
ReadBeamwidth(const Item& item)
{
    return ReadReal(item, 1, 180, "deg");
}

Db
ReadFrontToBack(const Item& item)
{
    return ReadReal(item, 0, 100, "dB");
}

const Fields<AntennaPattern> ANTENNA_FIELDS{
    {"azimuth",
     "number",
     "Degrees clockwise from north, which is +y; by default 0, or 90 for a model.",
     nullptr},
    {"beamwidth",
     "number",
     "Degrees between the half-power directions, 1 to 180; by default 70.",
     Into<&AntennaPattern::beamwidth, ReadBeamwidth>},
    {"front_to_back",
     "dB",
     "The greatest attenuation; by default 20 dB.",
     Into<&AntennaPattern::frontToBack, ReadFrontToBack>},
    {"model", "text", "An AntennaModel, in place of the two keys above.", nullptr},
    {"attributes", "{text|flag}", ModelKeys().back().help, nullptr},
};

ModelChoice
ReadAntennaModel(const Item& item, Reading& reading)
{
    for (const char* key : {"beamwidth", "front_to_back"})
    {
        if (const Item* entry = item.Find(key))
        {
            entry->Fail("has no use beside `model`; give the model's `attributes`");
        }
    }
    std::vector<Trial> trials;
    ModelChoice model = ReadModel(item, AntennaModel::GetTypeId(), trials);
    std::set<std::string>& tried = reading.out.geography->triedAntennas;
    if (tried.insert(model.Signature()).second)
    {
        if (tried.size() > limits::ANTENNA_MODELS)
        {
            item.Fail(limits::Past(limits::ANTENNA_MODELS,
                                   "different antenna models; turn one with `azimuth`"));
        }
        trials.push_back({&item, "the model does not work with these attributes", [&] {
                              const auto antenna = model.Factory().Create<AntennaModel>();
                              return antenna->GetGainDb(Angles{Vector{2, 1, 0}}) < HUGE_VAL;
                          }});
        TryApart(trials);
    }
    return model;
}

void
RefuseInStep(const Item& item, const Reading& reading)
{
    if (reading.inStep)
    {
        item.Fail("a cell keeps its position and antenna; activate another cell in its place");
    }
}

} // namespace

double
ReadLength(const Item& item, double min, double max)
{
    std::optional<double> metres = ParseQuantity(item.text, "m");
    if (const std::optional<double> km = metres ? std::nullopt : ParseQuantity(item.text, "km"))
    {
        metres = *km * 1000;
    }
    if (!metres || *metres < min || *metres > max)
    {
        Expected(item, "metres in the range " + FormatNumber(min) + " to " + FormatNumber(max));
    }
    return *metres;
}

Vector
ReadPoint(const Item& item, double height)
{
    const std::vector<Item>& parts = item.children;
    if (!item.IsList() || parts.size() < 2 || parts.size() > 3)
    {
        Expected(item, "a position in metres: [x, y] or [x, y, z]");
    }
    return {ReadLength(parts[0], -GREATEST_LENGTH),
            ReadLength(parts[1], -GREATEST_LENGTH),
            parts.size() == 3 ? ReadLength(parts[2], -GREATEST_LENGTH) : height};
}

void
ReadCellPosition(const Item& item, CellChange& change, Reading& reading)
{
    RefuseInStep(item, reading);
    change.position = ReadPoint(item, CELL_HEIGHT);
}

void
ReadCellAntenna(const Item& item, CellChange& change, Reading& reading)
{
    RefuseInStep(item, reading);
    change.antenna = CellAntenna{};
    if (item.Is("none"))
    {
        return;
    }
    AntennaPattern pattern = ReadFields(item, ANTENNA_FIELDS, reading);
    if (item.Find("model") || item.Find("attributes"))
    {
        pattern.model = ReadAntennaModel(item, reading);
    }
    change.antenna = {ReadAzimuth(item),
                      std::make_shared<const AntennaPattern>(std::move(pattern))};
}

double
ReadAzimuth(const Item& antenna)
{
    // An ns-3 model that is not turned faces +x.
    const Item* azimuth = antenna.Find("azimuth");
    return azimuth ? ReadReal(*azimuth, -360, 360, "deg") : antenna.Find("model") ? 90 : 0;
}

void
CheckPower(const Item& map, CellId cell, const Reading& reading)
{
    const Item* power = map.Find("power");
    if (!power || power->Is("none"))
    {
        return;
    }
    if (map.Find("level") && &map != reading.defaults)
    {
        power->Fail("give `level` or `power`, not both");
    }
    if (!reading.out.places[cell].position)
    {
        power->Fail("cell " + reading.out.cells[cell].name +
                    " has a power, so it needs a `position`");
    }
}

void
AddPlaceShapes(Shapes& shapes)
{
    shapes["antenna"] = KeysOf(ANTENNA_FIELDS);
}

} // namespace ns3::idle::reader
