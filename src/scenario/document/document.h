// SPDX-License-Identifier: GPL-2.0-only

#ifndef IDLE_SCENARIO_DOCUMENT_DOCUMENT_H
#define IDLE_SCENARIO_DOCUMENT_DOCUMENT_H

#include "scenario/document/variants.h"

#include <filesystem>

namespace ns3::idle::reader
{

/// A scenario's YAML, merged with all that it extends.
struct Document
{
    Item root;
    VariantKeys variantKeys;
    std::vector<std::string> files;
    std::vector<std::shared_ptr<const Origin>> layers; ///< the files, in the order of their merging
    std::vector<std::string> warnings;
};

/// @throw InputError for a file that is missing or no YAML map, a circle, or a newer format
Document LoadDocument(const std::filesystem::path& file);

/// As LoadDocument(), from text. What it extends is sought from the working directory.
Document ParseDocument(const std::string& bytes, const std::string& name);

} // namespace ns3::idle::reader

#endif // IDLE_SCENARIO_DOCUMENT_DOCUMENT_H
