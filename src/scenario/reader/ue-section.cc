// SPDX-License-Identifier: GPL-2.0-only

#include "base/words.h"
#include "scenario/reader/sections.h"
#include "scenario/reader/values.h"
#include "ue/faults.h"

namespace ns3::idle::reader
{
namespace
{

Db
ReadDeviationDb(const Item& item)
{
    return ReadReal(item, 0, 30, "dB");
}

const Fields<Noise> NOISE_FIELDS{
    {"bias", "dB", "Drawn for each UE and run.", Into<&Noise::bias, ReadDeviationDb>},
    {"carrier_bias",
     "dB",
     "Drawn for each carrier too.",
     Into<&Noise::carrierBias, ReadDeviationDb>},
    {"cell_bias", "dB", "Drawn for each cell too.", Into<&Noise::cellBias, ReadDeviationDb>},
    {"sigma", "dB", "Drawn for each sample.", Into<&Noise::sigma, ReadDeviationDb>},
};

const Fields<PlmnEntry> PLMN_ENTRY_FIELDS{
    {"plmn", "plmn", "The network.", Into<&PlmnEntry::plmn, ReadPlmn>},
    {"act",
     "[act]",
     "Its access technologies; by default all.",
     Into<&PlmnEntry::technologies, SomeOf<ReadTechnology>>},
};

PlmnEntry
ReadPlmnEntry(const Item& item, Reading& reading)
{
    return ReadFirstOrFields(item, PLMN_ENTRY_FIELDS, reading);
}

const Fields<CsgIdentity> CSG_ENTRY_FIELDS{
    {"plmn", "plmn", "The network.", Into<&CsgIdentity::plmn, ReadPlmn>},
    {"csg", "integer", "The CSG identity.", Into<&CsgIdentity::id, ReadCsgId>},
};

CsgIdentity
ReadCsgEntry(const Item& item, Reading& reading)
{
    const CsgIdentity entry = ReadFields(item, CSG_ENTRY_FIELDS, reading);
    Required(item, "plmn");
    Required(item, "csg");
    return entry;
}

const Fields<NetworkName> NETWORK_NAME_FIELDS{
    {"plmn", "plmn", "The network.", Into<&NetworkName::plmn, ReadPlmn>},
    {"name", "text", "The name shown for it.", Into<&NetworkName::name, ReadText>},
    {"information",
     "text",
     "Shown beside it in the list.",
     Into<&NetworkName::information, ReadText>},
};

NetworkName
ReadNetworkName(const Item& item, Reading& reading)
{
    NetworkName name = ReadFields(item, NETWORK_NAME_FIELDS, reading);
    Required(item, "plmn");
    return name;
}

Duration
ReadSearchPeriod(const Item& item)
{
    const Duration period = ReadTime(item);
    if (period < std::chrono::minutes{2})
    {
        Expected(item, "a time of at least 2min, or none");
    }
    return period;
}

const Fields<Usim> USIM_FIELDS{
    {"hplmn", "plmn", "The home network; by default 1.", Into<&Usim::hplmn, ReadPlmn>},
    {"rplmn",
     "none|plmn",
     "Where the UE last registered; by default none.",
     Into<&Usim::rplmn, OrNone<ReadPlmn>>},
    {"area",
     "none|integer",
     "The LAC in which the UE is updated; by default none.",
     Into<&Usim::area, OrNone<ReadBetween<0, 65535, uint32_t>>>},
    {"ehplmns",
     "[plmn]",
     "Equivalent home networks, best first.",
     Into<&Usim::ehplmns, ListOf<ReadPlmn>>},
    {"show_all_ehplmns",
     "flag",
     "EF_EHPLMNPI: the list shows every EHPLMN; by default false.",
     Into<&Usim::showAllEhplmns, ReadFlag>},
    {"home_at_switch_on",
     "flag",
     "EF_LRPLMNSI: home may come before the RPLMN; by default false.",
     Into<&Usim::homeAtSwitchOn, ReadFlag>},
    {"hplmn_act",
     "[act]",
     "EF_HPLMNwAcT: access technologies at home, best first.",
     Into<&Usim::hplmnTechnologies, ListOf<ReadTechnology>>},
    {"user_plmns",
     "[plmn|plmn-entry]",
     "EF_PLMNwAcT, best first.",
     Into<&Usim::userPlmns, ListOf<ReadPlmnEntry>>},
    {"operator_plmns",
     "[plmn|plmn-entry]",
     "EF_OPLMNwAcT, best first.",
     Into<&Usim::operatorPlmns, ListOf<ReadPlmnEntry>>},
    {"plmn_selector",
     "[plmn]",
     "EF_PLMNsel, read when both lists above are empty.",
     Into<&Usim::plmnSelector, ListOf<ReadPlmn>>},
    {"forbidden_plmns",
     "[plmn]",
     "EF_FPLMN, oldest first.",
     Into<&Usim::forbiddenPlmns, ListOf<ReadPlmn>>},
    {"search_period",
     "none|time",
     "EF_HPPLMN: between searches for a better network; by default 60min.",
     Into<&Usim::searchPeriod, OrNone<ReadSearchPeriod>>},
    {"access_classes",
     "[integer]",
     "EF_ACC, each 0 to 15; by default 0.",
     Into<&Usim::accessClasses, ListOf<ReadBetween<0, 15>>>},
    {"allowed_csg",
     "[csg-entry]",
     "EF_ACSGL: the allowed CSG list.",
     Into<&Usim::allowedCsgs, ListOf<ReadCsgEntry>>},
    {"operator_csg",
     "[csg-entry]",
     "EF_OCSGL: the operator's CSG list.",
     Into<&Usim::operatorCsgs, ListOf<ReadCsgEntry>>},
    {"network_names",
     "[network-name]",
     "EF_OPL with EF_PNN.",
     Into<&Usim::networkNames, ListOf<ReadNetworkName>>},
};

const Fields<UeOptions> OPTION_FIELDS{
    {"skip_optional_measurements",
     "flag",
     "Measures only what it must; by default true.",
     Into<&UeOptions::skipOptionalMeasurements, ReadFlag>},
    {"use_hplmn_act",
     "flag",
     "Follows the card's hplmn_act; by default true.",
     Into<&UeOptions::useHplmnTechnologies, ReadFlag>},
    {"home_at_switch_on",
     "flag",
     "Takes home before the RPLMN if the card lets it; by default false.",
     Into<&UeOptions::homeAtSwitchOn, ReadFlag>},
    {"manual_home_at_switch_on",
     "flag",
     "In manual mode takes home if the RPLMN is missing; by default false.",
     Into<&UeOptions::manualHomeAtSwitchOn, ReadFlag>},
    {"switch_on_mode",
     "none|automatic|manual",
     "The mode at switch-on; by default none, which keeps the last.",
     Into<&UeOptions::switchOnMode, OrNone<ReadSelectionMode>>},
    {"fast_first_search",
     "flag",
     "Searches 2 min after choosing a visited network; by default false.",
     Into<&UeOptions::fastFirstSearch, ReadFlag>},
    {"deep_search",
     "flag",
     "Reads more than a carrier's strongest cell; by default true.",
     Into<&UeOptions::deepSearch, ReadFlag>},
    {"network_sharing",
     "flag",
     "Reads a shared cell's list of PLMNs; by default true.",
     Into<&UeOptions::networkSharing, ReadFlag>},
    {"search_unvisited_csg",
     "flag",
     "Seeks CSG cells that it has never visited; by default false.",
     Into<&UeOptions::searchUnvisitedCsg, ReadFlag>},
    {"packet_only",
     "flag",
     "Operation mode C: cause 14 bars a PLMN on every RAT; by default false.",
     Into<&UeOptions::packetOnly, ReadFlag>},
    {"reselect_after_failures",
     "flag",
     "Tries other networks when its attempts run out; by default true.",
     Into<&UeOptions::reselectAfterFailures, ReadFlag>},
    {"filter_samples",
     "none|integer",
     "A running mean of 1 to 8 samples; by default as the timing has it.",
     Into<&UeOptions::filterSamples, OrNone<ReadBetween<1, 8>>>},
};

UeOptions
ReadUeOptions(const Item& item, Reading& reading)
{
    return ReadFields(item, OPTION_FIELDS, reading);
}

std::vector<Rat>
ReadUeRats(const Item& item, Reading& reading)
{
    std::vector<Rat> rats;
    for (const Item* element : ElementsOf(item))
    {
        if (element->Is("all"))
        {
            return {};
        }
        rats.push_back(ReadRat(*element, reading.out.variant));
    }
    if (rats.empty())
    {
        item.Fail("needs at least one RAT");
    }
    return rats;
}

Timing
ReadTiming(const Item& item)
{
    return static_cast<Timing>(ReadWord(item, {"typical", "slowest"}));
}

std::string
ReadFaultName(const Item& item)
{
    std::vector<std::string_view> names;
    for (const Fault& fault : AllFaults())
    {
        if (item.Is(fault.name))
        {
            return std::string(fault.name);
        }
        names.push_back(fault.name);
    }
    if (!item.Is("none"))
    {
        item.Fail("unknown fault " + QuotedExcerpt(Outline(item)) + SuggestWord(item.text, names));
    }
    return {};
}

const Fields<UeConfig> UE_FIELDS{
    {"mode",
     "automatic|manual",
     "Who chooses the network; by default automatic.",
     Into<&UeConfig::mode, ReadSelectionMode>},
    {"rats",
     "all|[rat]",
     "The RATs that it supports; by default all.",
     Into<&UeConfig::rats, ReadUeRats>},
    {"timing",
     "typical|slowest",
     "How fast it detects, measures and reads; by default typical.",
     Into<&UeConfig::timing, ReadTiming>},
    {"options",
     "ue-options",
     "The choices that the specifications leave to it.",
     Into<&UeConfig::options, ReadUeOptions>},
    {"usim", "none|usim", "Its card.", Into<&UeConfig::usim, OrNone<ReadUsim>>},
    {"fault",
     "text",
     "A defect, as --fault gives it; by default none.",
     Into<&UeConfig::fault, ReadFaultName>},
};

} // namespace

Noise
ReadNoise(const Item& item, Reading& reading)
{
    static constexpr Noise PROFILES[] = {NO_NOISE, TYPICAL_NOISE, LIMIT_NOISE};
    return item.IsMap() ? ReadFields(item, NOISE_FIELDS, reading)
                        : PROFILES[ReadWord(item, {"none", "typical", "limit"})];
}

UeConfig
ReadUe(const Item& item, Reading& reading, const UeConfig& defaults)
{
    return ReadFields(item, UE_FIELDS, reading, defaults);
}

Usim
ReadUsim(const Item& item, Reading& reading)
{
    Usim usim;
    usim.hplmn = FirstPlmn(reading);
    usim = ReadFields(item, USIM_FIELDS, reading, usim);
    if (usim.area && !usim.rplmn)
    {
        Required(item, "area").Fail("has no use without `rplmn`");
    }
    return usim;
}

SelectionMode
ReadSelectionMode(const Item& item)
{
    return static_cast<SelectionMode>(ReadWord(item, {"automatic", "manual"}));
}

void
AddUeShapes(Shapes& shapes)
{
    shapes["noise"] = KeysOf(NOISE_FIELDS);
    shapes["ue"] = KeysOf(UE_FIELDS);
    shapes["ue-options"] = KeysOf(OPTION_FIELDS);
    shapes["usim"] = KeysOf(USIM_FIELDS);
    shapes["plmn-entry"] = KeysOf(PLMN_ENTRY_FIELDS);
    shapes["csg-entry"] = KeysOf(CSG_ENTRY_FIELDS);
    shapes["network-name"] = KeysOf(NETWORK_NAME_FIELDS);
}

} // namespace ns3::idle::reader
