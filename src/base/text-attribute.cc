// SPDX-License-Identifier: GPL-2.0-only

#include "base/text-attribute.h"

#include "base/clock.h"
#include "base/number-text.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/integer.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <iostream>
#include <memory>
#include <optional>

namespace ns3::idle
{
namespace
{

int g_suspensions = 0;

struct DeclaredAttribute : TextAttribute<ObjectBase>
{
    std::string fullName;
    std::function<std::string()> showDefault;
    std::optional<std::string> defaultText;
};

using AttributeHandle = std::shared_ptr<DeclaredAttribute>;

/// The default, which is looked up only when shown: the tables are not read at start-up.
class UnsetValue : public AttributeValue
{
  public:
    explicit UnsetValue(AttributeHandle attribute)
        : m_attribute(std::move(attribute))
    {
    }

    Ptr<AttributeValue> Copy() const override
    {
        return ns3::Create<UnsetValue>(m_attribute);
    }

    std::string SerializeToString(Ptr<const AttributeChecker> /* checker */) const override
    {
        // ns-3 logs each value as it constructs, even that of the blank object being made here.
        if (!m_attribute->defaultText && g_suspensions == 0)
        {
            m_attribute->defaultText = m_attribute->showDefault();
        }
        return m_attribute->defaultText.value_or("");
    }

    bool DeserializeFromString(std::string /* text */,
                               Ptr<const AttributeChecker> /* checker */) override
    {
        return false;
    }

  private:
    AttributeHandle m_attribute;
};

/// A string that ns-3 cannot turn a refused value into, so that the refusal is explained once.
class CheckedText : public StringValue
{
  public:
    bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override;
};

/// ns-3 writes times as "+3e+10ns".
std::string
WithoutNanoseconds(const std::string& text)
{
    const bool inNanoseconds = text.size() > 2 && text.compare(text.size() - 2, 2, "ns") == 0;
    const auto count = inNanoseconds ? ParseNumber(text.substr(0, text.size() - 2)) : std::nullopt;
    return count ? FormatNumber(*count / 1e9) + "s" : text;
}

std::optional<std::string>
TextOf(const AttributeValue& value, const DeclaredAttribute& attribute)
{
    if (const auto* text = dynamic_cast<const StringValue*>(&value))
    {
        return attribute.isTime ? WithoutNanoseconds(text->Get()) : text->Get();
    }
    if (const auto* number = dynamic_cast<const DoubleValue*>(&value))
    {
        return FormatNumber(number->Get());
    }
    if (const auto* number = dynamic_cast<const IntegerValue*>(&value))
    {
        return std::to_string(number->Get());
    }
    if (const auto* number = dynamic_cast<const UintegerValue*>(&value))
    {
        return std::to_string(number->Get());
    }
    if (const auto* flag = dynamic_cast<const BooleanValue*>(&value))
    {
        return flag->Get() ? "true" : "false";
    }
    if (const auto* time = dynamic_cast<const TimeValue*>(&value))
    {
        return FormatDuration(ToDuration(time->Get()));
    }
    return std::nullopt;
}

/// Stores a source in a value, if the value is of this type.
template <typename Value, typename Source>
bool
StoreAs(AttributeValue& value, const Source& source)
{
    auto* typed = dynamic_cast<Value*>(&value);
    if (typed)
    {
        typed->Set(static_cast<decltype(typed->Get())>(source));
    }
    return typed != nullptr;
}

bool
StoreNumber(AttributeValue& value, double number)
{
    const bool whole = number == std::floor(number);
    return StoreAs<DoubleValue>(value, number) || (whole && StoreAs<IntegerValue>(value, number)) ||
           (whole && number >= 0 && StoreAs<UintegerValue>(value, number));
}

bool
StoreText(AttributeValue& value, const std::string& text)
{
    if (StoreAs<StringValue>(value, text))
    {
        return true;
    }
    if (const auto number = ParseNumber(text))
    {
        return StoreNumber(value, *number);
    }
    if (const auto duration = ParseDuration(text))
    {
        return StoreAs<TimeValue>(value, ToTime(*duration));
    }
    return (text == "true" || text == "false") && StoreAs<BooleanValue>(value, text == "true");
}

class TextChecker : public AttributeChecker
{
  public:
    explicit TextChecker(AttributeHandle attribute)
        : m_attribute(std::move(attribute))
    {
    }

    bool Accepts(const AttributeValue& value) const
    {
        const auto text = TextOf(value, *m_attribute);
        return text && m_attribute->accepts(*text);
    }

    /// ns-3's own fatal error follows a refusal, but cannot say what is allowed.
    bool Check(const AttributeValue& value) const override
    {
        if (dynamic_cast<const UnsetValue*>(&value) || Accepts(value))
        {
            return true;
        }
        const auto text = TextOf(value, *m_attribute);
        std::cerr << m_attribute->fullName << " must be " << m_attribute->allowed << ", not "
                  << (text ? "'" + *text + "'" : "a value of this type") << '\n';
        return false;
    }

    std::string GetValueTypeName() const override
    {
        return "ns3::StringValue";
    }

    bool HasUnderlyingTypeInformation() const override
    {
        return true;
    }

    std::string GetUnderlyingTypeInformation() const override
    {
        return m_attribute->allowed;
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<CheckedText>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        const auto text = TextOf(source, *m_attribute);
        return text && StoreText(destination, *text);
    }

  private:
    AttributeHandle m_attribute;
};

bool
CheckedText::DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker)
{
    Set(text);
    const auto* own = dynamic_cast<const TextChecker*>(PeekPointer(checker));
    return !own || own->Accepts(*this);
}

class TextAccessor : public AttributeAccessor
{
  public:
    explicit TextAccessor(AttributeHandle attribute)
        : m_attribute(std::move(attribute))
    {
    }

    bool Set(ObjectBase* object, const AttributeValue& value) const override
    {
        const auto text = TextOf(value, *m_attribute);
        if (text && g_suspensions == 0)
        {
            m_attribute->set(*object, *text);
        }
        return true;
    }

    bool Get(const ObjectBase* object, AttributeValue& value) const override
    {
        return StoreText(value, m_attribute->get(*object));
    }

    bool HasGetter() const override
    {
        return true;
    }

    bool HasSetter() const override
    {
        return true;
    }

  private:
    AttributeHandle m_attribute;
};

} // namespace

void
AddTextAttribute(TypeId& tid,
                 TextAttribute<ObjectBase> attribute,
                 std::function<std::string()> showDefault)
{
    std::string fullName = tid.GetName() + "::" + attribute.name;
    const auto handle =
        std::make_shared<DeclaredAttribute>(DeclaredAttribute{std::move(attribute),
                                                              std::move(fullName),
                                                              std::move(showDefault),
                                                              std::nullopt});
    tid.AddAttribute(handle->name,
                     handle->help + " It takes " + handle->allowed + ".",
                     UnsetValue(handle),
                     Create<TextAccessor>(handle),
                     Create<TextChecker>(handle));
}

AttributeSuspension::AttributeSuspension()
{
    ++g_suspensions;
}

AttributeSuspension::~AttributeSuspension()
{
    --g_suspensions;
}

} // namespace ns3::idle
