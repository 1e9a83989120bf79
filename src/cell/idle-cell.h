// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_CELL_H
#define IDLE_CELL_H

#include "ns3/antenna-model.h"
#include "ns3/idle-broadcast.h"
#include "ns3/object.h"

#include <memory>
#include <string>

namespace ns3::idle
{

class Air;

/// A cell's level from an instant until the next point.
struct LevelPoint
{
    Duration time{0};
    std::optional<Dbm> level; ///< empty: not heard
};

/// All that describes one cell.
struct CellConfig
{
    std::string name; ///< shown in traces; empty for its place, from 1
    Carrier carrier;
    std::optional<uint16_t> pci; ///< PCI, scrambling code or BSIC; empty for one of its own
    bool ownArea{true};          ///< takes a LAC or TAC of its own in place of broadcast.area
    bool active{true};
    bool paging{false}; ///< pages every UE at every paging occasion

    Dbm level{-60}; ///< RSSI, RSCP or RSRP at every UE, unless `power` or `levelSeries` is set
    std::shared_ptr<const std::vector<LevelPoint>> levelSeries; ///< in order of time
    std::optional<Dbm> power; ///< of the pilot: the level then follows from geometry

    std::optional<Dbm> interference; ///< Ioc or Noc; empty for thermal noise
    Db pilotShare{-5};               ///< UTRA: pilot Ec/Ior
    double load{0};                  ///< E-UTRA: 0 to 1

    Broadcast broadcast;
};

/// @return a cell on test channel 1 of its RAT, with the default level and broadcast
CellConfig DefaultCellConfig(Rat rat);

/**
 * A cell, aggregated to a Node. Each RAT has a subclass whose attributes are the parameters that
 * it broadcasts. Any may change during a run: a UE learns of it as its RAT would tell it.
 */
class Cell : public Object
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    Cell& operator=(const Cell&) = delete;

    /// @return all that describes the cell
    const CellConfig& GetConfig() const;

    /// Replaces the whole description, except the RAT. A value out of range is a fatal error.
    void SetConfig(const CellConfig& config);

    /// Sets the level at which every UE receives the cell, in place of a power or a series.
    void SetLevel(Dbm level);

    /// Makes the level follow points in order of time. Before the first, the cell is not heard.
    void SetLevelSeries(std::vector<LevelPoint> series);

    /// Sets the antenna of a cell that has a power; null for 0 dBi. Cells may share one.
    void SetAntenna(Ptr<AntennaModel> antenna);

    /// @return the antenna, or null
    Ptr<AntennaModel> GetAntenna() const;

    /// Lists a neighbour, or replaces what the cell said of it.
    void SetNeighbour(const Neighbour& neighbour);

    /// Puts the cell on air, or takes it off.
    void SetActive(bool active);

    /// @return its place in its RadioEnvironment, or NO_CELL before it is installed
    CellId GetId() const;

    /// @return its name, or its place from 1 if it has none
    std::string GetName() const;

  protected:
    explicit Cell(Rat rat);

    /// For CopyObject(): the copy is in no environment.
    Cell(const Cell& other);

  private:
    friend class Air;
    friend class CellAttributes;

    /// What the attributes have said of the carrier.
    struct Tuning
    {
        int channel{1};         ///< the test channel, or 0 if the number was given
        std::string band;       ///< empty for the default
        std::string table;      ///< empty for the default
        bool levelGiven{false}; ///< otherwise the level is that of the test channel
    };

    /// Stops the run if a description is out of range, and otherwise adopts it.
    void Adopt(const CellConfig& config);

    Tuning m_tuning;             ///< how the carrier was chosen
    Csg m_csg;                   ///< the mode and name that wait for a CsgId
    Ptr<AntennaModel> m_antenna; ///< null for 0 dBi
    CellConfig m_config;         ///< the description
    Air* m_air{nullptr};         ///< where it transmits
    CellId m_id{NO_CELL};        ///< its place there
};

/// A GSM cell.
class GsmCell : public Cell
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    GsmCell();
};

/// A UTRA FDD cell, or with the attribute CsgId an HNB.
class UtraFddCell : public Cell
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    UtraFddCell();
};

/// A UTRA TDD cell of the rate in its attribute ChipRate, or with CsgId an HNB.
class UtraTddCell : public Cell
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    UtraTddCell();
};

/// An MBSFN cluster of 3.84 Mcps TDD IMB.
class UtraImbCell : public Cell
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    UtraImbCell();
};

/// An E-UTRA cell, or with the attribute CsgId an HeNB.
class EutraCell : public Cell
{
  public:
    /// @return the object TypeId
    static TypeId GetTypeId();

    EutraCell();
};

/// @return a cell of the subclass for the config's RAT; attribute defaults play no part
Ptr<Cell> CreateCell(const CellConfig& config);

} // namespace ns3::idle

#endif // IDLE_CELL_H
