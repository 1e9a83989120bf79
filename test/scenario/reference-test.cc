// SPDX-License-Identifier: GPL-2.0-only

// The JSON Schema and the manual's page of keys are made here, from the reader's own tables.
// After a change to those, run this program with IDLE_UPDATE=1 to write them anew.

#include "base/data-directory.h"
#include "scenario/key-page-writer.h"
#include "scenario/reader/sections.h"
#include "scenario/schema-writer.h"

#include <fstream>
#include <gtest/gtest.h>
#include <sstream>

namespace ns3::idle::reader
{
namespace
{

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
