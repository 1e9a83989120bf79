// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"
#include "cli/run-output.h"

#include <algorithm>

namespace ns3::idle
{
namespace
{

/// @return a text that is safe in an XML element or attribute
std::string
XmlText(const std::string& text)
{
    const std::string valid = ValidUtf8(text);
    const std::string_view replacement = "\xEF\xBF\xBD";
    std::string safe;
    for (size_t i = 0; i < valid.size(); ++i)
    {
        const auto byte = static_cast<unsigned char>(valid[i]);
        if (std::string_view("<>&\"\t\n\r").find(valid[i]) != std::string_view::npos)
        {
            safe += "&#" + std::to_string(byte) + ";";
        }
        else if (byte < ' ') // XML 1.0 has no way to write these, nor U+FFFE and U+FFFF
        {
            safe += replacement;
        }
        else if (valid.compare(i, 3, "\xEF\xBF\xBE") == 0 ||
                 valid.compare(i, 3, "\xEF\xBF\xBF") == 0)
        {
            safe += replacement;
            i += 2;
        }
        else
        {
            safe += valid[i];
        }
    }
    return safe;
}

std::string
JunitCase(const Outcome& outcome)
{
    const Scenario& scenario = outcome.scenario;
    std::string xml = "    <testcase classname=\"" + XmlText(scenario.GetId()) + "\" name=\"" +
                      XmlText(scenario.GetId() + " [" + scenario.GetVariant() + "]") + "\">\n";
    if (!outcome.result.passed)
    {
        const std::string failure = XmlText(FailureText(outcome.result));
        xml += "      <failure type=\"verdict\" message=\"" + failure + "\">" + failure +
               "</failure>\n";
    }
    return xml + "      <system-out>" + XmlText(HeadingText(outcome) + OutcomeText(outcome)) +
           "</system-out>\n    </testcase>\n";
}

} // namespace

std::string
JunitReport(const std::vector<Outcome>& outcomes)
{
    const auto failures = std::count_if(outcomes.begin(), outcomes.end(), [](const auto& outcome) {
        return !outcome.result.passed;
    });
    const std::string counts = " name=\"idlesim\" tests=\"" + std::to_string(outcomes.size()) +
                               "\" failures=\"" + std::to_string(failures) + "\" errors=\"0\">\n";
    std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts +
                      "  <testsuite" + counts;
    for (const Outcome& outcome : outcomes)
    {
        xml += JunitCase(outcome);
    }
    return xml + "  </testsuite>\n</testsuites>\n";
}

} // namespace ns3::idle
