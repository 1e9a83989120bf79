// SPDX-License-Identifier: GPL-2.0-only

#include "scenario/reader/model-keys.h"

#include "base/words.h"
#include "scenario/reader/values.h"

#include "ns3/channel-condition-model.h"
#include "ns3/mobility-model.h"
#include "ns3/position-allocator.h"
#include "ns3/random-variable-stream.h"
#include "ns3/string.h"

namespace ns3::idle::reader
{
namespace
{

constexpr std::string_view NS3_PREFIX = "ns3::";

TypeId
ReadModelType(const Item& item, TypeId base)
{
    const std::string text = ReadText(item);
    const std::string name = text.find("::") == text.npos ? std::string(NS3_PREFIX) + text : text;
    std::vector<std::string> names;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (type.HasConstructor() && type.IsChildOf(base))
        {
            if (type.GetName() == name)
            {
                return type;
            }
            names.push_back(type.GetName());
        }
    }
    item.Fail("this program has no " + base.GetName() + " called " + QuotedExcerpt(text) +
              SuggestWord(name, {names.begin(), names.end()}));
}

TypeId::AttributeInformation
FindModelAttribute(const Item& entry, TypeId model)
{
    std::vector<std::string> names;
    for (TypeId type = model; type.HasParent(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            TypeId::AttributeInformation attribute = type.GetAttribute(i);
            // The rest are ignored when an object is made, or end the process.
            if ((attribute.flags & TypeId::ATTR_CONSTRUCT) != 0 && attribute.accessor->HasSetter())
            {
                if (attribute.name == entry.key)
                {
                    return attribute;
                }
                names.push_back(attribute.name);
            }
        }
    }
    entry.Fail(model.GetName() + " has no such attribute to set" +
               SuggestWord(entry.key, {names.begin(), names.end()}));
}

/// ns-3 makes any object that a value names before it checks the kind, and some write files.
void
CheckNamedObjects(const Item& entry)
{
    const std::string& text = entry.text;
    for (size_t at = text.find(NS3_PREFIX); at != text.npos; at = text.find(NS3_PREFIX, at + 1))
    {
        const std::string name = text.substr(at, text.find_first_of("[]| ", at) - at);
        TypeId type;
        if (!TypeId::LookupByNameFailSafe(name, &type) ||
            !(type.IsChildOf(RandomVariableStream::GetTypeId()) ||
              type.IsChildOf(PositionAllocator::GetTypeId()) ||
              type.IsChildOf(ChannelConditionModel::GetTypeId()) ||
              type.IsChildOf(MobilityModel::GetTypeId())))
        {
            entry.Fail(QuotedExcerpt(name) + " is no random variable, position allocator, " +
                       "channel condition model or mobility model");
        }
    }
}

} // namespace

const std::vector<Key>&
ModelKeys()
{
    static const std::vector<Key> keys{
        {"model", "text", "The TypeId of an ns-3 model."},
        {"attributes", "{text|flag}", "The model's attributes, in ns-3's names and spelling."}};
    return keys;
}

ModelChoice
ReadModel(const Item& item, TypeId base, std::vector<Trial>& trials)
{
    ModelChoice choice{ReadModelType(item.IsMap() ? Required(item, "model") : item, base), {}};
    const Item* attributes = item.IsMap() ? item.Find("attributes") : nullptr;
    if (!attributes)
    {
        return choice;
    }
    for (const Item& entry : EntriesOf(*attributes))
    {
        const Ptr<const AttributeChecker> checker = FindModelAttribute(entry, choice.type).checker;
        choice.attributes.emplace_back(entry.key, ReadText(entry));
        CheckNamedObjects(entry);
        const std::string form = checker->HasUnderlyingTypeInformation()
                                     ? checker->GetUnderlyingTypeInformation()
                                     : checker->GetValueTypeName();
        trials.push_back(
            {&entry, "expected " + form + ", not " + QuotedExcerpt(entry.text), [checker, &entry] {
                 return !entry.text.empty() && checker->CreateValidValue(StringValue(entry.text));
             }});
    }
    return choice;
}

ModelChoice
ReadOnlyModel(const Item& item, TypeId base, std::vector<Trial>& trials)
{
    if (item.IsMap())
    {
        MatchKeys(item, ModelKeys());
    }
    return ReadModel(item, base, trials);
}

} // namespace ns3::idle::reader
