#include <sumrank/conform/vectors.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/progress.hpp>

#include <nlohmann/json.hpp>

#include "conform/cases/case_json.hpp"
#include "conform/judge/assess.hpp"
#include "conform/protocol/either_family.hpp"

// Where the reference has a free choice, a vector holds a normal form, so that the bytes do not depend on that choice.

namespace sumrank::conform {
namespace {

/// The basis in reduced row echelon form, and the offset zero in its pivots.
void reduce_space(const Field& field, Vector& offset, std::vector<Vector>& basis) {
    const RowReduction reduced = row_reduce(Matrix(field, offset.size(), basis));
    basis = reduced.rows;
    for (std::size_t i = 0; i < basis.size(); ++i) {
        add_multiple(offset, -offset[reduced.pivots[i]], basis[i]);
    }
}

std::optional<Space> normal_form(const Tower& tower, std::optional<Space> space) {
    if (!space) {
        return space;
    }
    if (space->twisted) {
        reduce_space(tower.field(), space->offset, space->basis);
        return space;
    }
    const Coordinates coordinates(tower.fixed_field());
    const auto expand = [&](Vector& v) {
        Vector long_form;
        for (const Element& x : v) {
            long_form = joined(std::move(long_form), coordinates.of(x));
        }
        v = long_form;
    };
    const auto contract = [&](Vector& v) {
        Vector short_form;
        for (std::size_t first = 0; first < v.size(); first += tower.degree()) {
            short_form.push_back(coordinates.element(slice(v, first, tower.degree())));
        }
        v = short_form;
    };
    expand(space->offset);
    std::for_each(space->basis.begin(), space->basis.end(), expand);
    reduce_space(tower.field(), space->offset, space->basis);
    contract(space->offset);
    std::for_each(space->basis.begin(), space->basis.end(), contract);
    return space;
}

/// D, and for a small problem a basis of the valid Q, each as the coefficients of Q_0, …, Q_s one after another.
Json expected_interpolation(const Request& request) {
    const InterpolationProblem problem = interpolation_problem(*request.code, request.word(), request.s);
    Json expected = Json::object({{"D", problem.D}});
    constexpr std::size_t most_unknowns = 64;
    if (problem.unknowns() <= most_unknowns) {
        std::vector<Vector> rows;
        for (const InterpolationPolynomial& Q : interpolate(problem, Interpolator::linear_system)) {
            Vector& row = rows.emplace_back();
            for (std::size_t j = 0; j < Q.size(); ++j) {
                row = joined(std::move(row), Q[j].padded(problem.coefficients(j)));
            }
        }
        expected["basis"] = io::to_json(row_reduce(Matrix(request.field(), problem.unknowns(), rows)).rows);
    }
    return expected;
}

Json expected_list(const Evidence& evidence) {
    const Request& request = evidence.request;
    const Ball ball = known_ball(evidence);
    std::vector<ListEntry> entries;
    entries.reserve(ball.members.size());
    for (const Vector& message : ball.members) {
        entries.push_back({message, request.distance_to(message)});
    }
    sort_list(entries);
    Json expected{{"list", Json::array()}, {"complete", ball.complete}};
    for (const ListEntry& entry : entries) {
        expected["list"].push_back({{"message", io::to_json(entry.message)}, {"distance", entry.distance}});
    }
    return expected;
}

Json expected_answer(const Case& instance) {
    using enum Operation;
    const Request request = TypedCase(instance).typed.value();
    if (instance.operation == interpolate) {
        return expected_interpolation(request);
    }
    Json reply = answer(reference_implementation(), request);
    const Evidence evidence{request, io::to_value(reply, "reference"), default_judge_enumeration};
    if (instance.operation == decode || instance.operation == subcode_decode) {
        return expected_list(evidence);
    }
    if (reply.contains("space")) {
        reply["space"] =
            space_json(normal_form(request.tower, read_reply_space(evidence.expected.at("space"), request.base())));
    }
    reply.erase("recovered");
    return reply;
}

} // namespace

std::string vector_file(const std::vector<Case>& cases) {
    const ScopedContractLevel level(ContractLevel::cheap);
    std::string text = concat(R"({"format":)", protocol_format, R"(,"kind":"vectors","vectors":[)");
    Progress progress("computing the expected answers", cases.size());
    for (const Case& instance : cases) {
        Json vector = case_json(instance);
        if (instance.valid) {
            vector["expected"] = expected_answer(instance);
        }
        text += concat(&instance == cases.data() ? "\n" : ",\n", io::compact(vector));
        progress.advance();
    }
    return text + "\n]}\n";
}

std::vector<Case> read_vector_file(const io::Value& file) {
    io::require_kind(file, "vectors");
    file.allow_keys({"format", "kind", "vectors"});
    std::vector<Case> cases;
    for (const io::Value& vector : file.at("vectors").items()) {
        vector.allow_keys({"id", "statement", "catches", "valid", "request", "planted", "expected"});
        cases.push_back(read_case(vector));
    }
    return cases;
}

} // namespace sumrank::conform
