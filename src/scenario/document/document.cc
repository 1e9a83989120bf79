// SPDX-License-Identifier: GPL-2.0-only

#include "scenario/document/document.h"

#include "base/decoder.h"
#include "base/lists.h"
#include "base/quantity.h"
#include "base/words.h"
#include "scenario/built-ins.h"
#include "scenario/document/yaml.h"
#include "scenario/limits.h"

#include "ns3/idle-error.h"

#include <cmath>
#include <unordered_map>

namespace ns3::idle::reader
{
namespace
{

void
CheckFormat(const Item& root)
{
    if (!root.IsMap())
    {
        root.Fail(root.kind == Item::Kind::Empty
                      ? "the file is empty"
                      : "not a scenario: expected keys such as `cells:` and `steps:`");
    }
    const Item* format = root.Find("format");
    const double number = format ? ParseQuantity(format->text).value_or(0) : limits::FORMAT;
    if (number < 1 || number != std::floor(number))
    {
        format->Fail("expected a whole number from 1, not " + QuotedExcerpt(Outline(*format)));
    }
    if (number > limits::FORMAT)
    {
        format->Fail(QuotedExcerpt(format->text) +
                     " is newer than this release, which reads format " +
                     std::to_string(limits::FORMAT));
    }
}

void MergeItems(Item& base, Item over, const VariantKeys& keys);

void
MergeMaps(Item& base, Item over, const VariantKeys& keys)
{
    const bool names = SameWord(base.key, "cells");
    // A cell's channel and its number are two ways to say one thing.
    if (!names && (over.Find("arfcn") || over.Find("channel")))
    {
        base.Remove(over.Find("arfcn") ? "channel" : "arfcn");
    }
    const auto normal = [&](const Item& entry) { return names ? entry.key : FoldWord(entry.key); };
    std::unordered_map<std::string, size_t> places;
    for (size_t i = 0; i < base.children.size(); ++i)
    {
        places.emplace(normal(base.children[i]), i);
    }
    for (Item& entry : over.children)
    {
        if (const auto found = places.find(normal(entry)); found != places.end())
        {
            MergeItems(base.children[found->second], std::move(entry), keys);
            places.erase(found);
        }
        else
        {
            base.children.push_back(std::move(entry));
        }
    }
}

/// Maps merge key by key, within each variant. Anything else replaces.
void
MergeItems(Item& base, Item over, const VariantKeys& keys)
{
    if (keys.Differs(over))
    {
        // What a variant is given replaces the whole of the old value, which serves the others.
        if (!over.Find(DEFAULT_VARIANT))
        {
            base.Rename(std::string(DEFAULT_VARIANT));
            over.children.push_back(std::move(base));
        }
        base = std::move(over);
    }
    else if (over.IsMap() && keys.Differs(base))
    {
        for (Item& branch : base.children)
        {
            Item copy = over;
            copy.Rename(branch.key);
            MergeItems(branch, std::move(copy), keys);
        }
        if (!base.Find(DEFAULT_VARIANT))
        {
            over.Rename(std::string(DEFAULT_VARIANT));
            base.children.push_back(std::move(over));
        }
    }
    else if (over.IsMap() && base.IsMap())
    {
        MergeMaps(base, std::move(over), keys);
    }
    else if (over.kind != Item::Kind::Empty || !base.IsMap())
    {
        base = std::move(over);
    }
}

/// Values may still speak of a variant that only a file further up offers.
void
SkipDroppedVariants(Item& root, const std::vector<std::string>& inherited)
{
    for (const std::string& name : inherited)
    {
        const std::vector<std::string> known = KnownVariants(root);
        if (Contains(known, name))
        {
            continue;
        }
        Item* skipped = root.Find("skipped_variants");
        if (!skipped || !skipped->IsList())
        {
            skipped = &root.Put(root.Make(Item::Kind::List, "skipped_variants"));
        }
        Item& entry = skipped->children.emplace_back(root.Make(Item::Kind::Map, skipped->key));
        entry.Put(root.Make(Item::Kind::Scalar, "variant", name));
        entry.Put(root.Make(Item::Kind::Scalar, "why", "Only the file that this extends has it."));
    }
}

/// Reads a file after all that it extends, then merges them in that order.
class DocumentLoader
{
  public:
    void AddFile(const std::filesystem::path& file)
    {
        m_document.files.push_back(file.string());
        m_chain.push_back(file);
        AddText(ReadTextFile(file.string(), limits::FILE_BYTES), file.string(), file.parent_path());
        m_chain.pop_back();
    }

    void AddText(const DecodedText& decoded,
                 const std::string& name,
                 const std::filesystem::path& directory)
    {
        m_bytes += decoded.text.size();
        if (m_bytes > limits::FILE_BYTES)
        {
            throw InputError(name + ": with what it extends, larger than the limit of " +
                             std::to_string(limits::FILE_BYTES >> 20) + " MiB");
        }
        AddWarning(m_document.warnings, decoded.warning);
        Item root = ParseYaml(decoded.text, {name});
        CheckFormat(root);
        if ((m_values += CountValues(root)) > limits::VALUES)
        {
            root.Fail("with what it extends, " + limits::Past(limits::VALUES, "values"));
        }
        if (const Item* bases = root.Find("extends"))
        {
            for (const Item& base : bases->IsList() ? bases->children : std::vector<Item>{*bases})
            {
                AddFile(Locate(base, directory));
            }
            root.Remove("extends");
        }
        m_document.variantKeys.Learn(root);
        m_document.layers.push_back(root.origin);
        m_parts.push_back(std::move(root));
    }

    Document Finish()
    {
        Item& root = m_document.root;
        root = m_parts.back().Make(Item::Kind::Map, {});
        root.Put(root.Make(Item::Kind::Scalar, "format", std::to_string(limits::FORMAT)));
        for (Item& part : m_parts)
        {
            const std::vector<std::string> inherited = KnownVariants(root);
            MergeMaps(root, std::move(part), m_document.variantKeys);
            SkipDroppedVariants(root, inherited);
        }
        return std::move(m_document);
    }

  private:
    std::filesystem::path Locate(const Item& base, const std::filesystem::path& directory) const
    {
        if (!base.IsScalar() || base.text.empty())
        {
            base.Fail("expected a file or the id of a procedure");
        }
        if (m_document.files.size() >= limits::FILES)
        {
            base.Fail(limits::Past(limits::FILES, "files"));
        }
        std::filesystem::path file;
        try
        {
            file = FindScenarioFile(base.text, directory).path;
        }
        catch (const InputError& error)
        {
            base.Fail(error.what());
        }
        std::string circle;
        for (const std::filesystem::path& link : m_chain)
        {
            std::error_code ignored;
            if (!circle.empty() || std::filesystem::equivalent(link, file, ignored))
            {
                circle += link.string() + " extends ";
            }
        }
        if (!circle.empty())
        {
            base.Fail("circular: " + circle + file.string());
        }
        return file;
    }

    Document m_document;
    std::vector<Item> m_parts;
    std::vector<std::filesystem::path> m_chain; ///< the files being read, outermost first
    size_t m_bytes{0};
    size_t m_values{0};
};

} // namespace

Document
LoadDocument(const std::filesystem::path& file)
{
    DocumentLoader loader;
    loader.AddFile(file);
    return loader.Finish();
}

Document
ParseDocument(const std::string& bytes, const std::string& name)
{
    DocumentLoader loader;
    loader.AddText(DecodeText(bytes, name), name, {});
    return loader.Finish();
}

} // namespace ns3::idle::reader
