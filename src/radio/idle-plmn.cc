// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/idle-plmn.h"

#include "base/number-text.h"

#include "ns3/abort.h"

#include <algorithm>
#include <array>
#include <ostream>
#include <utility>

namespace ns3::idle
{
namespace
{

std::optional<uint16_t>
ParseDigits(std::string_view digits)
{
    int value = 0;
    for (char digit : digits)
    {
        if (digit < '0' || digit > '9')
        {
            return std::nullopt;
        }
        value = value * 10 + (digit - '0');
    }
    return static_cast<uint16_t>(value);
}

/// The countries that hold several MCCs, TS 23.122 annex B.
constexpr std::array<std::pair<uint16_t, uint16_t>, 5> MCC_RANGES{
    {{310, 316}, {404, 406}, {440, 441}, {460, 461}, {234, 235}}};

} // namespace

Plmn::Plmn(std::string_view text)
{
    const auto parsed = Parse(text);
    NS_ABORT_MSG_UNLESS(parsed, "'" << text << "' is no PLMN: write MCC-MNC, such as 001-01");
    *this = *parsed;
}

std::optional<Plmn>
Plmn::Parse(std::string_view text)
{
    if (text.size() < 6 || text.size() > 7 || text[3] != '-')
    {
        return std::nullopt;
    }
    const auto mcc = ParseDigits(text.substr(0, 3));
    const auto mnc = ParseDigits(text.substr(4));
    if (!mcc || !mnc)
    {
        return std::nullopt;
    }
    Plmn plmn;
    plmn.m_mcc = *mcc;
    plmn.m_mnc = *mnc;
    plmn.m_mncDigits = static_cast<uint8_t>(text.size() - 4);
    return plmn;
}

std::string
Plmn::ToString() const
{
    return ZeroPadded(m_mcc, 3) + '-' + ZeroPadded(m_mnc, m_mncDigits);
}

bool
Plmn::IsSameCountry(Plmn other) const
{
    return m_mcc == other.m_mcc ||
           std::any_of(MCC_RANGES.begin(), MCC_RANGES.end(), [&](const auto& range) {
               return std::min(m_mcc, other.m_mcc) >= range.first &&
                      std::max(m_mcc, other.m_mcc) <= range.second;
           });
}

bool
Plmn::MatchesHome(Plmn home) const
{
    if (m_mncDigits == 2 && home.m_mncDigits == 3)
    {
        const bool northAmerica = m_mcc >= 310 && m_mcc <= 316;
        return m_mcc == home.m_mcc && m_mnc == home.m_mnc / 10 &&
               (!northAmerica || home.m_mnc % 10 == 0);
    }
    return *this == home;
}

std::ostream&
operator<<(std::ostream& os, Plmn plmn)
{
    return os << plmn.ToString();
}

} // namespace ns3::idle
