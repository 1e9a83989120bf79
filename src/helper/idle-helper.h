// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_HELPER_H
#define IDLE_HELPER_H

#include "ns3/idle-sites.h"
#include "ns3/idle-trace.h"
#include "ns3/idle-ue.h"
#include "ns3/node-container.h"
#include "ns3/object-factory.h"

#include <string>
#include <vector>

/**
 * @defgroup idle-mobility Idle mobility
 * How an idle phone picks its network and its cell. A script starts with idle::IdleHelper.
 */

/// @ingroup idle-mobility
namespace ns3::idle
{

/**
 * Installs cells and UEs on Nodes, all in one RadioEnvironment. A Node holds at most one cell and
 * one UE.
 *
 * @code
 * IdleHelper idle;
 * Ptr<Cell> cell = idle.InstallCell(nodes.Get(0), Rat::UtraFdd, "Level", DoubleValue(-70));
 * idle.InstallUe(nodes.Get(1))->SwitchOn();
 * idle.EnableHdf5("trace.h5");
 * @endcode
 */
class IdleHelper
{
  public:
    /// Starts an empty environment.
    IdleHelper();

    /// Adds to an environment that exists.
    explicit IdleHelper(Ptr<RadioEnvironment> environment);

    /// @return the environment
    Ptr<RadioEnvironment> GetEnvironment() const;

    /// @return how the cells that have a power reach the UEs
    Ptr<Propagation> GetPropagation() const;

    /// Sets an attribute of the cells made from now on, on each RAT that has a use for it.
    void SetCellAttribute(const std::string& name, const AttributeValue& value);

    /// Sets an attribute of the UEs made from now on.
    void SetUeAttribute(const std::string& name, const AttributeValue& value);

    /**
     * @param rat the cell's RAT
     * @param attributes names and values in turn, such as "Channel", UintegerValue(2)
     * @return the description that the attributes, SetCellAttribute() and the defaults give
     */
    template <typename... Attributes>
    CellConfig DescribeCell(Rat rat, Attributes&&... attributes) const
    {
        return MakeCell(rat, std::forward<Attributes>(attributes)...)->GetConfig();
    }

    /// Installs a cell with attributes as for DescribeCell(). @return the cell
    template <typename... Attributes>
    Ptr<Cell> InstallCell(Ptr<Node> node, Rat rat, Attributes&&... attributes)
    {
        return InstallCell(node, MakeCell(rat, std::forward<Attributes>(attributes)...));
    }

    /// Installs a cell made by CreateCell() or CreateObject(). @return the cell
    Ptr<Cell> InstallCell(Ptr<Node> node, Ptr<Cell> cell);

    /// Installs a cell on a new Node that stands at a position. @return the cell
    Ptr<Cell> InstallCellAt(const Vector& position,
                            const CellConfig& config,
                            Ptr<AntennaModel> antenna = nullptr);

    /**
     * Installs a cell for each sector of each site, on new Nodes.
     *
     * @param positions the sites
     * @param config every cell's description, with a power; a name N gives N-1-1, N-1-2, N-2-1 ...
     * @param sectors the antennas of every site
     * @return the cells, site after site
     */
    std::vector<Ptr<Cell>> InstallSites(const std::vector<Vector>& positions,
                                        const CellConfig& config,
                                        const Sectors& sectors = {});

    /// Calls InstallSites() for a hexagonal grid. @return the cells, site after site
    std::vector<Ptr<Cell>> InstallHexGrid(const HexGrid& grid,
                                          const CellConfig& config,
                                          const Sectors& sectors = {});

    /// Installs a UE, switched off, with attribute names and values in turn. @return the UE
    template <typename... Attributes>
    Ptr<Ue> InstallUe(Ptr<Node> node, const std::string& name, Attributes&&... attributes)
    {
        ObjectFactory factory = m_ueFactory;
        factory.Set(name, std::forward<Attributes>(attributes)...);
        return InstallUe(node, factory.Create<Ue>());
    }

    /// Installs a UE made by CreateUe(), or else a new one, switched off. @return the UE
    Ptr<Ue> InstallUe(Ptr<Node> node, Ptr<Ue> ue = nullptr);

    /// Installs a UE, switched off, on each Node. @return the UEs
    std::vector<Ptr<Ue>> InstallUes(const NodeContainer& nodes);

    /// @return the UEs installed so far
    const std::vector<Ptr<Ue>>& GetUes() const;

    /// Fixes the streams of the propagation and the UEs installed so far. @return the number used
    int64_t AssignStreams(int64_t stream);

    /// Traces the UEs installed so far to an HDF5 file, which appears at Simulator::Destroy.
    void EnableHdf5(const std::string& path, TraceLevel level = TraceLevel::Measurements) const;

  private:
    /// @return a factory of cells of a RAT, with what SetCellAttribute() has set
    ObjectFactory CellFactory(Rat rat) const;

    /// @return a new cell
    template <typename... Attributes>
    Ptr<Cell> MakeCell(Rat rat, Attributes&&... attributes) const
    {
        ObjectFactory factory = CellFactory(rat);
        factory.Set(std::forward<Attributes>(attributes)...);
        return factory.Create<Cell>();
    }

    Ptr<RadioEnvironment> m_environment; ///< where everything goes
    std::vector<std::pair<std::string, Ptr<AttributeValue>>> m_cellAttributes; ///< for new cells
    ObjectFactory m_ueFactory;                                                 ///< for new UEs
    std::vector<Ptr<Ue>> m_ues;                                                ///< those installed
};

} // namespace ns3::idle

#endif // IDLE_HELPER_H
