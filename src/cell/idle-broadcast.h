// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_BROADCAST_H
#define IDLE_BROADCAST_H

#include "ns3/idle-carrier.h"
#include "ns3/idle-plmn.h"
#include "ns3/idle-units.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::idle
{

/// What a cell says of a neighbour. Empty: the neighbour's own value. Holding std::nullopt: none.
template <typename T>
using Override = std::optional<std::optional<T>>;

/// Values for criterion S that a cell announces in place of a neighbour's own.
struct SelectionOverrides
{
    std::optional<Dbm> qRxLevMin;
    Override<Db> qQualMin;
    Override<Dbm> pMax;
};

/// An entry of a neighbour list: SIB11 and SIB18 on UTRA, SIB4 and SIB5 on E-UTRA, SI2 on GSM.
struct Neighbour
{
    CellId cell{NO_CELL};
    SelectionOverrides selection;
    Db qOffset{0};                  ///< Qoffset1 on UTRA, q-OffsetCell on E-UTRA
    Db qOffset2{0};                 ///< UTRA FDD, for ranking by Ec/No
    std::optional<int> hcsPriority; ///< UTRA; empty for the neighbour's own
    std::optional<double> qHcs;     ///< UTRA; empty for the neighbour's own
    Db temporaryOffset{0};          ///< UTRA with HCS: TEMP_OFFSET1, perhaps infinite
    Db temporaryOffset2{0};         ///< UTRA FDD with HCS: TEMP_OFFSET2
    Duration penaltyTime{0};        ///< UTRA with HCS
    std::optional<Plmn> plmn;       ///< UTRA: the PLMN that SIB18 gives this neighbour
    bool excluded{false};           ///< E-UTRA: on the exclude list
};

/// Another carrier: SIB19 on UTRA, SIB5 to SIB7 on E-UTRA, SI2quater on GSM.
struct Layer
{
    Carrier carrier;
    SelectionOverrides selection;
    Override<int> priority;
    Db threshXHigh{4};
    std::optional<Db> threshXLow; ///< empty for the default: 2 dB, or 4 dB towards GSM
    std::optional<Db> threshXHighQ;
    std::optional<Db> threshXLowQ;
    Db qOffset{0};                        ///< added to that of each cell on the carrier
    std::optional<Duration> tReselection; ///< empty for the serving cell's own
};

/// Who may use a home cell, TS 25.304 4.3.
enum class CsgMode : uint8_t
{
    Closed,
    Hybrid,
};

/// The closed subscriber group of an HNB or HeNB.
struct Csg
{
    uint32_t id{0}; ///< 27 bits
    CsgMode mode{CsgMode::Closed};
    std::string name; ///< HNB name
};

/// The scrambling codes or PCIs that are set aside for closed cells on a carrier.
struct PciRange
{
    uint16_t first{0};
    uint16_t last{0};
};

/// Mobility states, TS 25.304 5.2.6.1.1a and TS 36.304 5.2.4.3. UTRA has no medium state.
struct SpeedScaling
{
    std::optional<Duration> tCrMax; ///< none: no mobility states
    Duration tCrMaxHyst{0};
    int nCr{8}; ///< more reselections than this within tCrMax mean high mobility
    std::optional<int> nCrMedium;
    double factor{1}; ///< scales Treselection in high mobility
    double factorMedium{1};
    Db qHystHigh{0}; ///< E-UTRA: added to Qhyst
    Db qHystMedium{0};
};

/// What UTRA FDD cells are ranked by in the end.
enum class QualityMeasure : uint8_t
{
    Rscp,
    EcNo,
};

/// A service that an MBSFN cluster says is on another carrier.
struct ServiceNotice
{
    std::string service;
    Carrier carrier;
};

/// What only a UTRA cell broadcasts, TS 25.331 10.3.2.
struct UtraBroadcast
{
    QualityMeasure qualityMeasure{QualityMeasure::Rscp};
    std::optional<Db> qHyst2; ///< none: Qhyst1
    std::optional<Db> sInterSearch;
    std::optional<Db> sSearchRat;
    std::optional<Db> sSearchHcs;
    std::optional<Db> sHcsRat;
    std::optional<Db> sLimitSearchRat;
    Db sPrioritySearch1{INFINITE_DB};
    Db sPrioritySearch2{0};
    bool hcs{false}; ///< hierarchical cell structure in use
    int hcsPriority{0};
    double qHcs{-115};         ///< in dBm, or in dB where the quality measure is Ec/No
    double interFreqFactor{1}; ///< scales Treselection towards another frequency
    double interRatFactor{1};  ///< and towards another RAT
    Duration tBarred{std::chrono::seconds{10}};
    bool reservedForExtension{false};
    std::optional<Plmn> commonPlmn; ///< the MIB's PLMN, where it is not one of the shared ones

    bool mbsfnOnly{false};                   ///< the cell is an MBSFN cluster
    std::vector<std::string> mbsfnServices;  ///< what the cluster carries
    std::vector<ServiceNotice> mbsfnNotices; ///< what it says other carriers carry
    std::vector<Carrier> mbsfnCarriers;      ///< a unicast cell's MBSFN frequency list
};

/// What only an E-UTRA cell broadcasts, TS 36.331 6.3.1.
struct EutraBroadcast
{
    Db sIntraSearchQ{0};
    std::optional<Db> sNonIntraSearch;
    Db sNonIntraSearchQ{0};
    int modificationPeriodCoeff{4}; ///< DRX cycles in a modification period
};

/// Qsearch_I: UTRA cells are ranked while the serving level is below, or above, a threshold.
struct SearchThreshold
{
    Dbm level{INFINITE_DB}; ///< by default always; minus infinity for never
    bool above{false};
};

/// What only a GSM cell broadcasts, TS 45.008 9.
struct GsmBroadcast
{
    bool cellBarQualify{false};
    Db cellReselectHysteresis{0};
    Db cellReselectOffset{0}; ///< negative where PENALTY_TIME has the code that subtracts it
    Db temporaryOffset{0};
    Duration penaltyTime{std::chrono::seconds{20}};
    SearchThreshold qSearchI;
    Db fddQOffset{0}; ///< minus infinity: always prefer an acceptable FDD cell
    Db fddQMin{-12};  ///< less FDD_Qmin_Offset
    Dbm fddRscpMin{-102};
    Dbm tddQOffset{-90};                   ///< an absolute threshold
    Dbm threshPrioritySearch{INFINITE_DB}; ///< lower priorities are searched below this level
    std::optional<Db> hPrio;
};

/// The system information of one cell. An empty optional is a field that is not broadcast.
struct Broadcast
{
    std::vector<Plmn> plmns{Plmn{}};        ///< several in a shared cell
    uint32_t area{0};                       ///< LAC or TAC
    bool imsiAttach{true};                  ///< the ATT flag of GSM and UTRA
    std::optional<Duration> periodicUpdate; ///< T3212, or the T3412 that this cell's MME gives
    Duration drx{std::chrono::milliseconds{1280}};

    bool barred{false};
    bool intraFreqReselection{true}; ///< whether a barred cell leaves its carrier usable
    bool reservedForOperator{false};
    std::optional<Csg> csg;
    std::optional<PciRange> csgPcis;

    Dbm qRxLevMin{-115}; ///< RXLEV_ACCESS_MIN on GSM
    std::optional<Db> qQualMin;
    std::optional<Dbm> pMax; ///< MS_TXPWR_MAX_CCH on GSM
    Db qRxLevMinOffset{0};   ///< in the search for a higher-priority PLMN
    Db qQualMinOffset{0};

    Db qHyst{0};
    Duration tReselection{0}; ///< on GSM it times priority reselection alone
    std::optional<Db> sIntraSearch;
    SpeedScaling speed;

    std::optional<int> priority;
    Db threshServingLow{0}; ///< THRESH_GSM_low on GSM
    std::optional<Db> threshServingLowQ;

    bool listsAllCells{true}; ///< cells with no entry in `neighbours` are listed too
    std::vector<Neighbour> neighbours;
    std::optional<std::vector<Layer>> layers; ///< empty: the carriers of the listed cells

    GsmBroadcast gsm;
    UtraBroadcast utra;
    EutraBroadcast eutra;
};

} // namespace ns3::idle

#endif // IDLE_BROADCAST_H
