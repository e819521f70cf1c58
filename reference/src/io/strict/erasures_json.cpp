#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/erasures_json.hpp>

#include <nlohmann/json.hpp>

namespace sumrank::io {

Erasures read_erasures(const Value& value, const SumRankMetric& metric) {
    if (!value.is_object()) {
        value.fail(R"(erasures are an object, as {"positions": [0, 3]} or {"columns": [...], "rows": [...]})");
    }
    require_kind(value, "erasures");
    value.allow_keys({"format", "positions", "columns", "rows"});
    const auto items = [&](const char* key) { return value.find(key) ? value.at(key).items() : std::vector<Value>{}; };
    const Field& field = metric.scalars().field();
    Erasures erasures;
    for (const Value& position : items("positions")) {
        erasures.positions.push_back(position.number());
    }
    for (const Value& block : items("columns")) {
        erasures.columns.push_back(read_vectors(block, field));
    }
    for (const Value& block : items("rows")) {
        erasures.rows.push_back(read_vector(block, field));
    }
    value.blame([&] { return erasure_ranks(metric, erasures); });
    return erasures;
}

Json to_json(const Erasures& erasures) {
    Json json = Json::object();
    if (!erasures.positions.empty()) {
        json["positions"] = erasures.positions;
    }
    for (const std::vector<Vector>& block : erasures.columns) {
        json["columns"].push_back(to_json(block));
    }
    if (!erasures.rows.empty()) {
        json["rows"] = to_json(erasures.rows);
    }
    return json;
}

} // namespace sumrank::io
