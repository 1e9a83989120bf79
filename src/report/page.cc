// SPDX-License-Identifier: GPL-2.0-only

#include "base/data-directory.h"
#include "report/report.h"

#include "ns3/idle-error.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace ns3::idle
{
namespace
{

constexpr const char* DEBIAN_CHART_JS = "/usr/share/javascript/chart.js/chart.min.js";

/// @return the content of a file; empty if it cannot be read
std::string
ContentOf(const std::filesystem::path& path)
{
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

std::string
PagePart(const std::string& name)
{
    const auto path = DataDirectory() / "report" / name;
    std::string text = ContentOf(path);
    if (text.empty())
    {
        throw SystemError("cannot read " + path.string());
    }
    return text;
}

std::string
ChartLibrary()
{
    const char* chosen = std::getenv("IDLE_CHART_JS");
    const std::string path = chosen != nullptr && *chosen != '\0' ? chosen : DEBIAN_CHART_JS;
    std::string text = ContentOf(path);
    if (text.find("Chart.js v3.") == std::string::npos)
    {
        throw SystemError("a report needs Chart.js 3, and " + path +
                          (text.empty() ? " cannot be read" : " is something else") +
                          ". Install the Debian package libjs-chart.js, or set IDLE_CHART_JS to "
                          "the file dist/chart.min.js of the npm package chart.js@3");
    }
    return text;
}

/// With no "<" in it, no name can end the script element that holds the data.
std::string
InertJson(const Json& data)
{
    std::string text;
    for (const char letter : data.Text())
    {
        text += letter == '<' ? std::string_view("\\u003c") : std::string_view(&letter, 1);
    }
    return text;
}

} // namespace

std::string
ReportPage(const Json& data)
{
    std::istringstream lines(PagePart("page.html"));
    std::string page;
    for (std::string line; std::getline(lines, line);)
    {
        if (line == "@data")
        {
            line = InertJson(data);
        }
        else if (line == "@library")
        {
            line = ChartLibrary();
        }
        else if (line.rfind('@', 0) == 0)
        {
            line = PagePart(line.substr(1));
        }
        page += line + "\n";
    }
    return page;
}

} // namespace ns3::idle
