// SPDX-License-Identifier: GPL-2.0-only

#include "base/words.h"
#include "scenario/document/settings.h"

#include <algorithm>

namespace ns3::idle::reader
{
namespace
{

bool
HoldsValueOf(const Item& item, const std::string& option)
{
    return (item.origin->option && item.origin->name == option) ||
           std::any_of(item.children.begin(), item.children.end(), [&](const Item& child) {
               return HoldsValueOf(child, option);
           });
}

/// @return the path within a step's `set` that replaces what `keys` leads to; empty if none does
std::string
OverwritingKeys(const Item& changes, const Path& keys)
{
    std::string found;
    const Item* item = &changes;
    // Only a map of neighbours is merged; any other value is replaced whole.
    const size_t depth = SameWord(keys.front(), "neighbours") ? keys.size() : 1;
    for (size_t i = 0; i < depth && item->IsMap(); ++i)
    {
        item = item->Find(keys[i]);
        if (!item || item->origin->option)
        {
            return {};
        }
        found += "." + item->key;
    }
    return found;
}

/// @param cell empty for each cell that takes the value from `defaults`
std::string
OverwritingPath(const Item& root, const Item& step, const std::string& cell, const Path& keys)
{
    const Item* cells = root.Find("cells");
    const auto concerns = [&](const std::string& name) {
        const Item* own = cell.empty() && cells ? cells->Find(name) : nullptr;
        return cell.empty() ? own && !own->Find(keys.front()) : SameWord(name, cell);
    };
    const Item* set = step.Find("set");
    for (size_t i = 0; set && i < set->children.size(); ++i)
    {
        const Item& changes = set->children[i];
        const std::string found = OverwritingKeys(changes, keys);
        if (!found.empty() && concerns(changes.key))
        {
            return ".set." + changes.key + found;
        }
    }
    for (const char* action : {"activate", "deactivate"})
    {
        const Item* list = SameWord(keys.front(), "active") ? step.Find(action) : nullptr;
        if (list &&
            (concerns(list->text) ||
             std::any_of(list->children.begin(), list->children.end(), [&](const Item& name) {
                 return concerns(name.text);
             })))
        {
            return std::string(".") + action;
        }
    }
    return {};
}

/// @return where in a step the value at a path is overwritten; empty if it is not
std::string
OverwriteInStep(const Item& root, const Item& step, const Path& path)
{
    const auto from = [&](size_t first) { return Path(path.begin() + first, path.end()); };
    if (path.size() >= 2 && SameWord(path[0], "defaults"))
    {
        return OverwritingPath(root, step, {}, from(1));
    }
    if (path.size() >= 3 && SameWord(path[0], "cells"))
    {
        return OverwritingPath(root, step, path[1], from(2));
    }
    if (path.size() >= 5 && SameWord(path[0], "steps") && SameWord(path[2], "set"))
    {
        return OverwritingPath(root, step, path[3], from(4));
    }
    const Item* user = step.Find("ue");
    if (user && path.size() >= 2 && SameWord(path[0], "ue"))
    {
        if (SameWord(path[1], "usim") && user->Find("insert_usim"))
        {
            return ".ue.insert_usim";
        }
        if (SameWord(path[1], "mode") && (user->Is("manual") || user->Is("automatic")))
        {
            return ".ue";
        }
    }
    return {};
}

} // namespace

std::vector<std::string>
WarningsAbout(const Item& root, const AppliedSetting& setting)
{
    if (!HoldsValueOf(root, setting.option))
    {
        return {setting.option + ": has no effect: it is for another variant, or is set again"};
    }
    std::vector<std::string> warnings;
    const Item* steps = root.Find("steps");
    bool later = setting.path.size() < 2 || !SameWord(setting.path[0], "steps");
    for (size_t i = 0; steps && i < steps->children.size(); ++i)
    {
        const std::string label = StepLabel(steps->children[i], i);
        const std::string found =
            later ? OverwriteInStep(root, steps->children[i], setting.path) : "";
        if (!found.empty())
        {
            AddWarning(warnings,
                       setting.option + ": a later step overwrites this value: steps." + label +
                           found);
        }
        later = later || label == setting.path[1];
    }
    return warnings;
}

} // namespace ns3::idle::reader
