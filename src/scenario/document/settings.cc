// SPDX-License-Identifier: GPL-2.0-only

#include "scenario/document/settings.h"

#include "base/decoder.h"
#include "base/words.h"
#include "scenario/document/yaml.h"
#include "scenario/limits.h"

#include "ns3/idle-error.h"

#include <algorithm>

namespace ns3::idle::reader
{
namespace
{

/// @return whether a path begins with this whole name, which may itself hold dots
bool
BeginsWithName(std::string_view path, std::string_view name, bool exactly)
{
    const std::string_view head = path.substr(0, name.size());
    return (exactly ? head == name : SameWord(head, name)) && head.size() == name.size() &&
           (path.size() == name.size() || path[name.size()] == '.');
}

/// @return the longest of the names with which a path begins; empty if there is none
std::string
LeadingName(std::string_view path, const std::vector<std::string>& names)
{
    std::string longest;
    for (const bool exactly : {true, false})
    {
        for (const std::string& name : names)
        {
            if (name.size() > longest.size() && BeginsWithName(path, name, exactly))
            {
                longest = name;
            }
        }
    }
    return longest;
}

/// Follows a path into a document, making the maps that it lacks, and puts a value at its end.
class PathWalker
{
  public:
    PathWalker(Document& document, Item value)
        : m_document(document),
          m_value(std::move(value))
    {
    }

    void Walk(Item& item, std::string_view rest, Path path)
    {
        const std::string head(rest.substr(0, rest.find('.')));
        const VariantKeys& keys = m_document.variantKeys;
        if (rest.empty())
        {
            const std::string key = item.key;
            item = m_value;
            item.Rename(key);
            m_path = std::move(path);
        }
        else if (keys.Has(head) && !path.empty() && !IsAt(path, {"cells"}) && !item.IsList() &&
                 (keys.Differs(item) || !item.IsMap()))
        {
            EnterVariant(item, head, After(rest, head), path);
        }
        else if (keys.Differs(item))
        {
            for (Item& branch : item.children)
            {
                Walk(branch, rest, path);
            }
        }
        else if (item.IsList())
        {
            EnterList(item, rest, std::move(path));
        }
        else
        {
            EnterMap(item, rest, std::move(path));
        }
    }

    const Path& GetPath() const
    {
        return m_path;
    }

  private:
    static std::string_view After(std::string_view rest, const std::string& name)
    {
        return rest.substr(std::min(rest.size(), name.size() + 1));
    }

    /// An empty name in the pattern stands for any.
    static bool IsAt(const Path& path, const std::vector<std::string_view>& pattern)
    {
        return std::equal(path.begin(),
                          path.end(),
                          pattern.begin(),
                          pattern.end(),
                          [](const std::string& name, std::string_view wanted) {
                              return wanted.empty() || SameWord(name, wanted);
                          });
    }

    void EnterVariant(Item& item, const std::string& key, std::string_view rest, const Path& path)
    {
        const VariantKeys& keys = m_document.variantKeys;
        if (!keys.Differs(item))
        {
            Item old = std::move(item);
            item = old.Make(Item::Kind::Map, old.key);
            old.Rename(std::string(DEFAULT_VARIANT));
            if (old.kind != Item::Kind::Empty)
            {
                item.Put(std::move(old));
            }
        }
        if (!item.Find(key))
        {
            const Item* current = keys.Differs(item) ? keys.Choose(&item, FoldWord(key)) : nullptr;
            Item fresh = current ? *current : m_value.Make(Item::Kind::Empty, key);
            fresh.Rename(key);
            item.Put(std::move(fresh));
        }
        Walk(*item.Find(key), rest, path);
    }

    void EnterList(Item& list, std::string_view rest, Path path)
    {
        const bool steps = IsAt(path, {"steps"});
        std::vector<std::string> names;
        for (size_t i = 0; i < list.children.size(); ++i)
        {
            names.push_back(steps ? StepLabel(list.children[i], i) : std::to_string(i + 1));
        }
        const std::string name = LeadingName(rest, names);
        if (name.empty())
        {
            const std::string_view head = rest.substr(0, rest.find('.'));
            m_value.Fail(steps ? "unknown step " + QuotedExcerpt(head) +
                                     SuggestWord(head, {names.begin(), names.end()})
                               : list.key + " has no entry " + QuotedExcerpt(head) + "; it has " +
                                     std::to_string(names.size()) + ", counted from 1");
        }
        path.push_back(name);
        // Steps of different variants may share a label, and a label goes before a place.
        const auto labelled = [&](const Item& step) {
            return steps && step.Find("step") && step.Find("step")->text == name;
        };
        const bool anyLabelled = std::any_of(list.children.begin(), list.children.end(), labelled);
        for (size_t i = 0; i < names.size(); ++i)
        {
            if (anyLabelled ? labelled(list.children[i]) : names[i] == name)
            {
                Walk(list.children[i], After(rest, name), path);
            }
        }
    }

    void EnterMap(Item& map, std::string_view rest, Path path)
    {
        const bool ownList =
            IsAt(path, {"cells", "", "neighbours"}) || IsAt(path, {"defaults", "neighbours"});
        if (ownList && (map.kind == Item::Kind::Empty || map.Is("all")))
        {
            map = m_value.Make(Item::Kind::Map, map.key);
            map.Put(m_value.Make(Item::Kind::Scalar, "others", "true"));
        }
        if (map.IsScalar())
        {
            m_value.Fail(map.key + " is " + QuotedExcerpt(map.text) + ", and has no part " +
                         QuotedExcerpt(rest));
        }
        std::vector<std::string> names;
        for (const Item& entry : map.children)
        {
            names.push_back(entry.key);
        }
        std::string name = LeadingName(rest, names);
        if (name.empty())
        {
            name = NewKey(rest, path);
            if (IsAt(path, {"cells"}) && name.size() < rest.size())
            {
                m_value.Fail("unknown cell " + QuotedExcerpt(name) +
                             SuggestWord(name, {names.begin(), names.end()}));
            }
            if (name.size() > limits::LONGEST_KEY)
            {
                m_value.Fail("a key must be a short text");
            }
            AddEntry(map, name, path);
        }
        path.push_back(name);
        Walk(*map.Find(name), After(rest, name), path);
    }

    /// Where the keys are cells, a name may hold dots.
    std::string NewKey(std::string_view rest, const Path& path) const
    {
        std::vector<std::string> names;
        const Item* cells = m_document.root.Find("cells");
        if (cells && !path.empty() &&
            (SameWord(path.back(), "neighbours") || SameWord(path.back(), "set")))
        {
            for (const Item& cell : cells->children)
            {
                names.push_back(cell.key);
            }
        }
        const std::string cell = LeadingName(rest, names);
        return cell.empty() ? std::string(rest.substr(0, rest.find('.'))) : cell;
    }

    /// A cell's new key starts as the default, so that a part of it can be set.
    void AddEntry(Item& map, const std::string& name, const Path& path)
    {
        const Item* defaults =
            IsAt(path, {"cells", ""}) ? m_document.root.Find("defaults") : nullptr;
        const Item* inherited = defaults ? defaults->Find(name) : nullptr;
        if (SameWord(name, "arfcn") || SameWord(name, "channel"))
        {
            map.Remove(SameWord(name, "arfcn") ? "channel" : "arfcn");
        }
        map.Put(inherited ? *inherited : m_value.Make(Item::Kind::Empty, name));
    }

    Document& m_document;
    Item m_value;
    Path m_path;
};

} // namespace

std::string
StepLabel(const Item& step, size_t index)
{
    const Item* label = step.Find("step");
    return label && label->IsScalar() ? label->text : std::to_string(index + 1);
}

Path
PutAtPath(Document& document, std::string_view path, const Item& value)
{
    PathWalker walker(document, value);
    walker.Walk(document.root, path, {});
    document.variantKeys.Learn(document.root);
    return walker.GetPath();
}

AppliedSetting
ApplySetting(Document& document, const Setting& setting)
{
    const std::string option = "--set " + Shortened(setting.path + "=" + setting.value, 200);
    const std::string path(Trimmed(DecodeText(setting.path, option).text));
    const Item value = ParseYaml(DecodeText(setting.value, option).text, {option, true});
    if (path.empty() || path.front() == '.' || path.back() == '.' || path.find("..") != path.npos ||
        size_t(std::count(path.begin(), path.end(), '.')) > limits::NESTING / 2)
    {
        value.Fail("expected a path such as cells.1.q_hyst");
    }
    if (value.kind == Item::Kind::Empty)
    {
        value.Fail("the value is missing");
    }
    if (BeginsWithName(path, "extends", false) || BeginsWithName(path, "format", false))
    {
        value.Fail("only the file itself can set this");
    }
    return {option, PutAtPath(document, path, value)};
}

Setting
ParseSetting(const std::string& text)
{
    const size_t sign = text.find('=');
    if (sign == text.npos || sign == 0)
    {
        throw InputError("expected PATH=VALUE, as in cells.1.q_hyst=4, not " + QuotedExcerpt(text));
    }
    return {std::string(Trimmed(text.substr(0, sign))),
            std::string(Trimmed(text.substr(sign + 1)))};
}

} // namespace ns3::idle::reader
