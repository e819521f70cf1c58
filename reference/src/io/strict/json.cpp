#include <sumrank/io/json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>

namespace sumrank::io {
namespace {

void append_pretty(std::string& out, const Json& json, std::size_t indent) {
    if (!json.is_structured() || json.empty()) {
        out += compact(json);
        return;
    }
    const bool one_line = json.is_array() &&
                          std::none_of(json.begin(), json.end(), [](const Json& item) { return item.is_structured(); });
    const std::string line_break = one_line ? "" : "\n" + std::string(indent + 2, ' ');
    out += json.is_array() ? '[' : '{';
    for (auto item = json.begin(); item != json.end(); ++item) {
        out += item == json.begin() ? "" : one_line ? ", " : ",";
        out += line_break;
        if (json.is_object()) {
            out += compact(item.key()) + ": ";
        }
        append_pretty(out, *item, indent + 2);
    }
    out += one_line ? "" : "\n" + std::string(indent, ' ');
    out += json.is_array() ? ']' : '}';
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

std::string pretty(const Json& json) {
    std::string out;
    append_pretty(out, json, 0);
    return out + "\n";
}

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
