// SPDX-License-Identifier: GPL-2.0-only

// The JSON Schema and the manual's page of keys are made here, from the reader's own tables.
// After a change to those, run this program with IDLE_UPDATE=1 to write them anew.

#include "base/data-directory.h"
#include "base/json.h"
#include "base/number-text.h"
#include "base/words.h"
#include "radio/bands.h"
#include "scenario/reader/sections.h"

#include <algorithm>
#include <fstream>
#include <gtest/gtest.h>
#include <sstream>

namespace ns3::idle::reader
{
namespace
{

/// @return the alternatives of a type: its parts between the bars that no bracket encloses
std::vector<std::string>
AlternativesOf(std::string_view type)
{
    std::vector<std::string> parts(1);
    int depth = 0;
    for (const char c : type)
    {
        depth += (c == '[' || c == '{') - (c == ']' || c == '}');
        if (c == '|' && depth == 0)
        {
            parts.emplace_back();
        }
        else
        {
            parts.back() += c;
        }
    }
    return parts;
}

std::string
Enclosed(const std::string& type)
{
    return type.substr(1, type.size() - 2);
}

Json
Typed(const std::vector<std::string>& types, Json::Members more = {})
{
    more.insert(more.begin(), {"type", types.size() == 1 ? Json(types[0]) : Json::Strings(types)});
    return Json::Object(more);
}

Json
Reference(const std::string& name)
{
    return Json::Object({{"$ref", "#/definitions/" + name}});
}

Json
Words(const std::vector<std::string>& words)
{
    return Json::Object({{"enum", Json::Strings(words)}});
}

Json
WithUnit(const std::string& units)
{
    return Typed({"string"}, {{"pattern", "^[-+]?[0-9.]+ ?(" + units + ")$"}});
}

/// A type that is no map of keys.
struct PlainType
{
    std::string words;
    std::vector<Json> forms;
};

std::map<std::string, PlainType>
PlainTypes()
{
    std::vector<std::string> rats{"utra"};
    for (const Rat rat : EVERY_RAT)
    {
        rats.emplace_back(ToString(rat));
    }
    return {
        {"text", {"text", {Typed({"string", "number"})}}},
        {"cell-name", {"cell", {Typed({"string", "number"})}}},
        {"integer", {"whole number", {Typed({"integer"})}}},
        {"number", {"number", {Typed({"number"})}}},
        {"length", {"metres", {Typed({"number"}), WithUnit("m|km")}}},
        {"speed", {"speed", {WithUnit("m/s|km/h")}}},
        {"flag", {"true or false", {Typed({"boolean"})}}},
        {"time", {"time", {WithUnit("ms|s|min|h")}}},
        {"dB", {"dB", {Typed({"number"}), WithUnit("dB")}}},
        {"dBm", {"dBm", {Typed({"number"}), WithUnit("dBm")}}},
        {"plmn", {"PLMN", {Typed({"string", "integer"})}}},
        {"rat", {"RAT", {Words(rats)}}},
        {"act", {"gsm, utran or eutran", {Words({"gsm", "utran", "eutran"})}}},
    };
}

/// Makes the JSON Schema, with one definition on each line.
class SchemaWriter
{
  public:
    std::string Write()
    {
        for (const auto& [name, type] : m_plain)
        {
            Define(name, type.forms);
        }
        for (const auto& [name, keys] : m_shapes)
        {
            Json::Members properties;
            for (const Key& key : keys)
            {
                const std::string path = name + "." + std::string(key.name);
                Define(path, FormsOf(key.type, key), key.help);
                properties.emplace_back(key.name, Reference(path));
            }
            Define(name,
                   {Typed({"object", "null"},
                          {{"additionalProperties", false},
                           {"properties", Json::Object(properties)}})});
        }
        return "{\n\"$schema\": \"http://json-schema.org/draft-07/schema#\",\n"
               "\"$comment\": \"SPDX-License-Identifier: GPL-2.0-only. Made by "
               "test/scenario/reference-test.cc.\",\n"
               "\"title\": \"idle-mobility scenario, format 1\",\n"
               "\"allOf\": [" +
               Reference("scenario").Text() +
               "],\n\"definitions\": {\n"
               "\"by-variant\": {\"anyOf\": [{\"required\": [\"default\"]}, "
               "{\"propertyNames\": {\"pattern\": \"^(fdd|tdd|imb)(-.+)?$\"}}]}" +
               m_definitions + "\n}\n}\n";
    }

  private:
    void Define(const std::string& name, std::vector<Json> forms, std::string_view help = {})
    {
        forms.push_back(Typed({"object"},
                              {{"allOf", Json::Array({Reference("by-variant")})},
                               {"additionalProperties", Reference(name)}}));
        Json::Members members{{"anyOf", Json::Array(forms)}};
        if (!help.empty())
        {
            members.insert(members.begin(), {"description", help});
        }
        m_definitions += ",\n" + Json(name).Text() + ": " + Json::Object(members).Text();
    }

    static void AddParameterForms(const ParameterInfo& parameter,
                                  std::vector<Json>& forms,
                                  std::vector<std::string>& words)
    {
        if (parameter.kind == ParameterKind::Flag || parameter.kind == ParameterKind::Time)
        {
            forms.push_back(Reference(parameter.kind == ParameterKind::Flag ? "flag" : "time"));
        }
        else if (parameter.kind != ParameterKind::Choice)
        {
            ParameterUse widest = parameter.uses.front();
            for (const ParameterUse& use : parameter.uses)
            {
                widest = {0, std::min(widest.min, use.min), std::max(widest.max, use.max)};
            }
            forms.push_back(Typed({parameter.kind == ParameterKind::Real ? "number" : "integer"},
                                  {{"minimum", widest.min}, {"maximum", widest.max}}));
        }
        if (parameter.unit.substr(0, 2) == "dB")
        {
            forms.push_back(WithUnit("dBm?"));
        }
        for (const ParameterWord& word : parameter.words)
        {
            words.emplace_back(word.text);
        }
    }

    std::vector<Json> FormsOf(std::string_view type, const Key& key) const
    {
        std::vector<Json> forms;
        std::vector<std::string> words;
        for (const std::string& part : AlternativesOf(type))
        {
            if (part[0] == '[' || part[0] == '{')
            {
                const std::vector<Json> inner = FormsOf(Enclosed(part), key);
                const Json one =
                    inner.size() == 1 ? inner[0] : Json::Object({{"anyOf", Json::Array(inner)}});
                forms.push_back(part[0] == '['
                                    ? Typed({"array"}, {{"items", one}})
                                    : Typed({"object"}, {{"additionalProperties", one}}));
                if (part[0] == '[' && key.name != "level")
                {
                    forms.push_back(one);
                    words.emplace_back("none");
                }
            }
            else if (part == "parameter")
            {
                AddParameterForms(*key.parameter, forms, words);
            }
            else if (m_plain.count(part) + m_shapes.count(part) > 0)
            {
                forms.push_back(Reference(part));
            }
            else
            {
                words.push_back(part);
            }
        }
        std::sort(words.begin(), words.end());
        words.erase(std::unique(words.begin(), words.end()), words.end());
        if (!words.empty())
        {
            forms.push_back(Words(words));
        }
        return forms;
    }

    const Shapes m_shapes = AllShapes();
    const std::map<std::string, PlainType> m_plain = PlainTypes();
    std::string m_definitions;
};

std::string
RatNames(RatSet rats)
{
    const RatSet tdd = SetOf(Rat::UtraTdd128) | SetOf(Rat::UtraTdd384) | SetOf(Rat::UtraTdd768);
    const std::pair<RatSet, const char*> groups[] = {{ANY_RAT, "any RAT"},
                                                     {SetOf(Rat::Gsm), "GSM"},
                                                     {tdd | SetOf(Rat::UtraFdd), "UTRA"},
                                                     {SetOf(Rat::UtraFdd), "FDD"},
                                                     {tdd, "TDD"},
                                                     {SetOf(Rat::UtraTdd128), "1.28 Mcps"},
                                                     {SetOf(Rat::UtraTdd384), "3.84 Mcps"},
                                                     {SetOf(Rat::UtraTdd768), "7.68 Mcps"},
                                                     {SetOf(Rat::UtraImb), "IMB"},
                                                     {SetOf(Rat::Eutra), "E-UTRA"}};
    std::string names;
    for (const auto& [group, name] : groups)
    {
        if ((rats & group) == group)
        {
            names += (names.empty() ? "" : ", ") + std::string(name);
            rats &= static_cast<RatSet>(~group);
        }
    }
    return names;
}

/// @return a sentence with the default of a cell's parameter on each RAT
std::string
DefaultsOf(const Parameter<CellConfig>& parameter)
{
    std::map<std::string, RatSet> values;
    for (const Rat rat : EVERY_RAT)
    {
        if (parameter.UseOn(rat))
        {
            values[parameter.Format(parameter.get(DefaultCellConfig(rat)))] |= SetOf(rat);
        }
    }
    std::string text;
    for (const auto& [value, rats] : values)
    {
        text += (text.empty() ? " Default: " : "; ") + value +
                (values.size() > 1 ? " (" + RatNames(rats) + ")" : "");
    }
    return text + ".";
}

/// Makes the manual's page, with each kind of map after the first that refers to it.
class KeyPageWriter
{
  public:
    std::string Write()
    {
        std::string page =
            ".. SPDX-License-Identifier: GPL-2.0-only\n.. Made by test/scenario/reference-test.cc "
            "from the reader's tables.\n\n"
            "Scenario keys\n=============\n\nEvery key of a :doc:`scenario file "
            "<scenario-format>`, by the kind of map that holds it.\n"
            "Any value may differ by variant. The default level is that of the test channel, and "
            "the\nmethod decides the defaults of ``paging`` and ``imsi_attach``.\n";
        for (size_t i = 0; i < m_order.size(); ++i)
        {
            const std::string name = m_order[i];
            page += "\n.. _keys-" + name + ":\n\n" + name + "\n" + std::string(name.size(), '-') +
                    "\n\n.. list-table::\n   :header-rows: 1\n   :widths: 22 33 45\n\n   * - Key\n "
                    "    - Value\n     - Meaning\n";
            for (const Key& key : m_shapes.at(name))
            {
                const auto* own =
                    name == "cell" ? FindParameter(CellParameters(), key.name) : nullptr;
                page += "   * - ``" + std::string(key.name) + "``\n" + Cell(Value(key)) +
                        Cell(std::string(key.help) +
                             (own && own->get && key.name != "level" ? DefaultsOf(*own) : ""));
            }
        }
        EXPECT_EQ(m_order.size(), m_shapes.size()) << "no key leads to one kind of map";
        return page;
    }

  private:
    static std::string Cell(const std::string& text)
    {
        std::string lines = "     -";
        std::istringstream words(text);
        for (std::string word; words >> word;)
        {
            const size_t column = lines.size() - (lines.rfind('\n') + 1);
            lines += (column + word.size() >= 100 ? "\n       " : " ") + word;
        }
        return lines + "\n";
    }

    std::string Value(const Key& key)
    {
        const bool compound = key.parameter && key.parameter->kind == ParameterKind::Compound;
        return (compound ? RatNames(key.parameter->uses[0].rats) + ": " : "") +
               InWords(key.type, key);
    }

    std::string InWords(std::string_view type, const Key& key)
    {
        std::vector<std::string> parts;
        for (const std::string& part : AlternativesOf(type))
        {
            if (part == "parameter")
            {
                std::string ranges;
                for (const ParameterUse& use : key.parameter->uses)
                {
                    ranges += (ranges.empty() ? "" : "; ") + RatNames(use.rats) +
                              (use.targets == ANY_RAT ? "" : " towards " + RatNames(use.targets)) +
                              ": " + key.parameter->Describe(use);
                }
                parts.push_back(ranges);
            }
            else if (part[0] == '[' || part[0] == '{')
            {
                const std::string inner = InWords(Enclosed(part), key);
                parts.push_back(part[0] == '[' ? "[" + inner + ", ...]"
                                               : "{name: " + inner + ", ...}");
            }
            else if (m_shapes.count(part) > 0)
            {
                parts.push_back(":ref:`keys-" + part + "`");
                if (std::count(m_order.begin(), m_order.end(), part) == 0)
                {
                    m_order.push_back(part);
                }
            }
            else
            {
                parts.push_back(m_plain.count(part) > 0 ? m_plain.at(part).words
                                                        : "``" + part + "``");
            }
        }
        return JoinChoices({parts.begin(), parts.end()});
    }

    const Shapes m_shapes = AllShapes();
    const std::map<std::string, PlainType> m_plain = PlainTypes();
    std::vector<std::string> m_order{"scenario"};
};

void
ExpectCommitted(const std::filesystem::path& file, const std::string& made)
{
    if (std::getenv("IDLE_UPDATE"))
    {
        std::ofstream(file) << made;
    }
    std::ostringstream committed;
    committed << std::ifstream(file).rdbuf();
    EXPECT_TRUE(committed.str() == made)
        << file << " is out of date: run test-scenario with IDLE_UPDATE=1";
}

TEST(ScenarioReference, TheSchemaFollowsTheReadersTables)
{
    ExpectCommitted(DataDirectory() / "scenario.schema.json", SchemaWriter().Write());
}

TEST(ScenarioReference, TheManualFollowsTheReadersTables)
{
    ExpectCommitted(DataDirectory() / "../doc/scenario-keys.rst", KeyPageWriter().Write());
}

TEST(ScenarioReference, EveryCompoundParameterHasAReader)
{
    for (const Key& key : CellKeys())
    {
        EXPECT_FALSE(key.type == "parameter" && key.parameter->kind == ParameterKind::Compound)
            << key.name;
    }
}

} // namespace
} // namespace ns3::idle::reader
