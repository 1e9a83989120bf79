// SPDX-License-Identifier: GPL-2.0-only

#include "base/files.h"
#include "base/number-text.h"
#include "cli/command.h"
#include "report/report.h"

#include "ns3/idle-error.h"

#include <iostream>

namespace ns3::idle
{
namespace
{

double
SecondsOption(const Arguments& arguments, const std::string& name, double fallback)
{
    if (!arguments.Has(name))
    {
        return fallback;
    }
    const auto time = ParseDuration(arguments.Text(name));
    if (!time)
    {
        throw InputError(name + " wants a time with a unit, such as 90s or 5min, and not '" +
                         arguments.Text(name) + "'");
    }
    return ToSeconds(*time);
}

ReportChoice
ReadReportChoice(const Arguments& arguments, const FileHeader& header)
{
    ReportChoice choice;
    if (arguments.Has("--point"))
    {
        choice.point = arguments.Count("--point", 0, 0, header.points.Count() - 1);
    }
    if (arguments.Has("--run"))
    {
        choice.run = arguments.Count("--run", 1, 0, INT64_MAX);
    }
    if (arguments.Has("--ue"))
    {
        choice.ue = arguments.Count("--ue", 0, 0, UINT32_MAX);
    }
    choice.from = SecondsOption(arguments, "--from", choice.from);
    choice.to = SecondsOption(arguments, "--to", choice.to);
    if (choice.to <= choice.from)
    {
        throw InputError("--to must be later than --from");
    }
    return choice;
}

void
RefuseJournal(const std::string& path)
{
    if (JournalPath(path.substr(0, path.rfind('.'))) == path)
    {
        throw InputError(path + ": the journal of an unfinished study; finish it with --resume");
    }
}

ExitStatus
ExecuteReport(const Arguments& arguments)
{
    const std::string input = arguments.Text("FILE");
    const std::string output = arguments.Text("-o");
    RefuseJournal(input);
    CheckOutput(output, {input, JournalPath(input)});
    const Hdf5Reader file(input);
    WriteWholeFile(output,
                   ReportPage(ReportData(file, ReadReportChoice(arguments, file.Header()))));
    std::cout << "wrote " << output << "\n";
    return EXIT_DONE;
}

} // namespace

Command
ReportCommand()
{
    return {"report",
            "Draw a run or a study as one HTML page that opens offline",
            {"idlesim report study.h5 -o study.html",
             "idlesim report city.h5 --ue 42 --from 10min --to 15min -o ue-42.html"},
            {{"FILE", "", "an HDF5 file from run, study, merge or a script", Option::REQUIRED},
             {"-o,--output", "F.html", "the page", Option::REQUIRED},
             {"--point", "N", "the one sweep point to show in detail, from 0"},
             {"--run", "N", "the run whose timeline to show"},
             {"--ue", "N", "the UE whose timeline to show, from 0"},
             {"--from", "T", "the start of the timeline, such as 90s"},
             {"--to", "T", "its end"}},
            ExecuteReport};
}

} // namespace ns3::idle
