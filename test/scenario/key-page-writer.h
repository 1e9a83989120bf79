// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_TEST_SCENARIO_KEY_PAGE_WRITER_H
#define IDLE_TEST_SCENARIO_KEY_PAGE_WRITER_H

#include "base/words.h"
#include "scenario/key-types.h"
#include "scenario/reader/sections.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <sstream>

namespace ns3::idle::reader
{

inline std::string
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
inline std::string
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

} // namespace ns3::idle::reader

#endif // IDLE_TEST_SCENARIO_KEY_PAGE_WRITER_H
