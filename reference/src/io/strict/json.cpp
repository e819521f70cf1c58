#include <sumrank/io/json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>
#include <functional>

namespace sumrank::io {
namespace {

std::string indented(const Json& json, const std::string& line_break) {
    if (!json.is_structured() || json.empty()) {
        return compact(json);
    }
    const bool one_line = json.is_array() && std::none_of(json.begin(), json.end(), std::mem_fn(&Json::is_structured));
    const std::string inner = one_line ? "" : line_break + "  ";
    std::string items;
    for (auto item = json.begin(); item != json.end(); ++item) {
        items += items.empty() ? "" : one_line ? ", " : ",";
        items += inner + (json.is_object() ? compact(item.key()) + ": " : "") + indented(*item, inner);
    }
    items += one_line ? "" : line_break;
    return json.is_array() ? '[' + items + ']' : '{' + items + '}';
}

template <class Number> std::optional<Number> plain_number(const std::string& text) {
    Number number{};
    std::from_chars(text.data(), text.data() + text.size(), number);
    return std::to_string(number) == text ? std::optional(number) : std::nullopt;
}

Json bare_to_json(const std::string& text) {
    if (const auto number = plain_number<std::uint64_t>(text)) {
        return *number;
    }
    const auto negative = plain_number<std::int64_t>(text);
    return negative ? Json(*negative) : Json(text);
}

} // namespace

std::string pretty(const Json& json) { return indented(json, "\n") + "\n"; }

std::string compact(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

Json to_json(const Value& value) {
    if (value.is_null() || value.type() == Value::Type::boolean) {
        return value.is_null() ? Json() : Json(value.boolean());
    }
    if (value.is_array()) {
        Json list = Json::array();
        std::ranges::for_each(value.items(), [&](const Value& item) { list.push_back(to_json(item)); });
        return list;
    }
    if (value.is_object()) {
        Json object = Json::object();
        std::ranges::for_each(value.members(),
                              [&](const auto& member) { object[member.first] = to_json(member.second); });
        return object;
    }
    return value.type() == Value::Type::bare ? bare_to_json(value.text()) : Json(value.text());
}

Value to_value(const Json& json, std::string name) { return parse(compact(json), std::move(name)); }

} // namespace sumrank::io
