// SPDX-License-Identifier: GPL-2.0-only

#include "base/number-text.h"
#include "scenario/limits.h"
#include "scenario/reader/field-sections.h"
#include "scenario/reader/place-keys.h"
#include "scenario/reader/sections.h"
#include "scenario/reader/values.h"

#include "ns3/idle-sites.h"

#include <cmath>
#include <unordered_set>
#include <utility>

namespace ns3::idle::reader
{
namespace
{

const std::vector<Key> GRID_KEYS{
    {"sites", "integer", "How many; 1, 7, 19, 37 and so on fill whole rings. By default 19."},
    {"spacing", "length", "Between neighbouring sites; by default 500 m."},
    {"centre", "[length]", "The first site, and the height of all; by default [0, 0, 30]."},
};

const std::vector<Key> SITE_KEYS{
    {"grid", "grid", "Sites on a hexagonal grid."},
    {"positions", "[[length]]", "A list of sites, in place of a grid."},
    {"sectors", "integer", "The cells of each site, 1 to 12; by default 3."},
    {"cell", "cell", "The keys of all these cells. The antenna is that of the first sector."},
};

std::vector<Vector>
ReadSitePositions(const Item& layer)
{
    const Item* grid = layer.Find("grid");
    const Item* list = layer.Find("positions");
    if (!grid == !list)
    {
        layer.Fail("needs either `grid` or `positions`");
    }
    if (grid)
    {
        const std::vector<const Item*> keys = MatchKeys(*grid, GRID_KEYS);
        HexGrid hex;
        hex.sites = keys[0] ? ReadBetween<1, limits::CELLS, uint32_t>(*keys[0]) : hex.sites;
        hex.spacing = keys[1] ? ReadLength(*keys[1], 1) : hex.spacing;
        hex.centre = keys[2] ? ReadPoint(*keys[2], CELL_HEIGHT) : hex.centre;
        return SitePositions(hex);
    }
    if (!list->IsList() || list->children.empty())
    {
        Expected(*list, "a list of positions, as in [[0, 0], [500, 0]]");
    }
    std::vector<Vector> positions;
    positions.reserve(list->children.size());
    for (const Item& point : list->children)
    {
        positions.push_back(ReadPoint(point, CELL_HEIGHT));
    }
    return positions;
}

/// @return an entry of `cells` for each sector, all but for its name and position
std::vector<Item>
SectorEntries(const Item& layer, const Reading& reading)
{
    Item cell = layer.Find("cell") ? *layer.Find("cell") : layer.Make(Item::Kind::Map, "cell");
    MatchKeys(cell, CellKeys());
    cell.kind = Item::Kind::Map;
    const auto inherited = [&](std::string_view key) {
        return cell.Find(key) || !reading.defaults ? std::as_const(cell).Find(key)
                                                   : reading.defaults->Find(key);
    };
    for (const char* key : {"position", "level"})
    {
        if (const Item* entry = cell.Find(key))
        {
            entry->Fail("has no use in the cells of a site");
        }
    }
    if (!inherited("power"))
    {
        cell.Fail("the cells of a site need a `power`");
    }
    const int count = layer.Find("sectors") ? ReadBetween<1, 12>(*layer.Find("sectors")) : 3;
    std::vector<Item> sectors(count, cell);
    const Item* given = inherited("antenna");
    if (count == 1 || (given && given->IsScalar()))
    {
        return sectors;
    }
    Item antenna = given ? *given : cell.Make(Item::Kind::Map, "antenna");
    EntriesOf(antenna);
    antenna.kind = Item::Kind::Map;
    const double first = ReadAzimuth(antenna);
    for (int i = 0; i < count; ++i)
    {
        const double azimuth = std::fmod(first + 360.0 * i / count, 360);
        antenna.Put(antenna.Make(Item::Kind::Scalar, "azimuth", FormatNumber(azimuth)));
        sectors[i].Put(antenna);
    }
    return sectors;
}

Item
PositionEntry(const Item& layer, const Vector& position)
{
    Item entry = layer.Make(Item::Kind::List, "position");
    for (const double metres : {position.x, position.y, position.z})
    {
        entry.children.push_back(
            layer.Make(Item::Kind::Scalar, "position", std::to_string(metres)));
    }
    return entry;
}

void
AddSiteCells(const Item& layer, Item& cells, size_t& values, const Reading& reading)
{
    MatchKeys(layer, SITE_KEYS);
    const std::vector<Vector> positions = ReadSitePositions(layer);
    const std::vector<Item> sectors = SectorEntries(layer, reading);
    const size_t count = positions.size() * sectors.size();
    values += count * (1 + CountValues(sectors.front()));
    if (cells.children.size() + count > limits::CELLS || values > limits::VALUES)
    {
        layer.Fail(limits::Past(limits::CELLS, "cells") + ", or of " +
                   std::to_string(limits::VALUES) + " values in the cells of sites");
    }
    for (size_t site = 0; site < positions.size(); ++site)
    {
        const Item position = PositionEntry(layer, positions[site]);
        for (size_t sector = 0; sector < sectors.size(); ++sector)
        {
            Item& cell = cells.children.emplace_back(sectors[sector]);
            cell.key =
                layer.key + "-" + std::to_string(site + 1) + "-" + std::to_string(sector + 1);
            cell.children.push_back(position);
        }
    }
}

} // namespace

Item
WithSiteCells(const Item* cells, const Item& sites, const Reading& reading)
{
    Item all = sites.Make(Item::Kind::Map, sites.key);
    if (cells)
    {
        all.children = EntriesOf(*cells);
    }
    size_t values = 0;
    for (const Item& layer : EntriesOf(sites))
    {
        if (!layer.Is("none"))
        {
            AddSiteCells(layer, all, values, reading);
        }
    }
    std::unordered_set<std::string_view> names;
    for (const Item& cell : all.children)
    {
        if (!names.insert(cell.key).second)
        {
            cell.Fail("a cell of a site has this name, and so has another cell");
        }
    }
    return all;
}

void
AddSiteShapes(Shapes& shapes)
{
    shapes["site-layer"] = SITE_KEYS;
    shapes["grid"] = GRID_KEYS;
}

} // namespace ns3::idle::reader
