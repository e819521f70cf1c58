#include <sumrank/io/file.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

#include "inputs/subcode_options.hpp"
#include "shell/command.hpp"
#include "views/plan_plot.hpp"
#include "views/subcode_figures.hpp"

namespace sumrank::cli {
namespace {

bool is_folded(const PlannedSubcode& planned) { return planned.spec.construction() != Construction::design; }

Integer base_size(const PlannedSubcode& planned) { return Power{planned.base.p, planned.base.degree}.value(); }

std::string build_command(const PlannedSubcode& planned, std::size_t blocks) {
    return concat("sumrank code ", is_folded(planned) ? "flrs" : "lrs", " --q ", base_size(planned), " --blocks ",
                  blocks,
                  is_folded(planned) ? concat(" --eta ", planned.n / blocks, " --lambda ", planned.lambda)
                                     : concat(" --n ", planned.n),
                  " --m ", planned.m, " --k ", planned.k, " --subcode ", name(planned.spec.construction()), " --s ",
                  planned.spec.s, " --epsilon ", *planned.spec.epsilon);
}

bool within_solver_limit(const PlannedSubcode& planned) {
    return planned.solver_work.value_or(0) <= limits::default_solver_work;
}

std::string planned_text(const PlannedSubcode& planned, std::size_t blocks) {
    const Guarantees& promised = planned.guarantees;
    return concat(
        '\n', name(planned.spec.construction()),
        is_folded(planned) ? " subcode of an FLRS code (Remark 4.9)\n" : " subcode of an LRS code (Remark 3.10)\n",
        figure_row("field size", concat(Power{planned.base.p, planned.field_degree}, ", with ranks over a field of ",
                                        base_size(planned), "; m = ", planned.m)),
        figure_row("length",
                   concat("n = ", planned.n, is_folded(planned) ? concat(" columns of lambda = ", planned.lambda) : "",
                          "; k = ", planned.k)),
        figure_row("subcode", concat("s = ", planned.spec.s, ", ", parameter_text(planned.spec))),
        figure_row("rate", (is_folded(planned) ? "" : "at least ") + exact_text(promised.rate)),
        figure_row("radius", concat(promised.radius, ", a fraction of ", exact_text({promised.radius, planned.n}),
                                    "; unique decoding reaches ", promised.unique_radius)),
        figure_row("list bound", concat(promised.list_bound, "; without a subcode ", promised.trivial_list_bound)),
        caveat_rows(promised),
        planned.past_limits ? figure_row("not built here", *planned.past_limits)
                            : figure_row("build with", build_command(planned, blocks)),
        planned.slow ? figure_row("slow", *planned.slow) : "",
        planned.past_limits || within_solver_limit(planned)
            ? ""
            : figure_row("note", concat("a candidate space of the full dimension ", promised.candidate_dimension,
                                        " may be past the solver's default limit")));
}

std::string plan_text(const Plan& plan) {
    std::string text = concat("Rate at least ", exact_text(to_rational(plan.request.rate)),
                              ", radius at least 1 − R − ε = ", exact_text(plan.relative_radius), " of the length, in ",
                              plan.request.blocks, plan.request.blocks == 1 ? " block\n" : " blocks\n");
    for (const PlannedSubcode& planned : plan.subcodes) {
        text += planned_text(planned, plan.request.blocks);
    }
    return plan.obstacle ? concat(text, "\nNo construction has parameters. ", *plan.obstacle, ".\n") : text;
}

io::Json planned_json(const PlannedSubcode& planned, std::size_t blocks) {
    io::Json subcode = io::to_json(planned.spec);
    subcode.erase("seed"); // it is drawn when the code is built
    io::Json json{
        {"construction", name(planned.spec.construction())},
        {"family", is_folded(planned) ? "flrs" : "lrs"},
        {"field", {{"p", planned.base.p}, {"degree", planned.field_degree}, {"base_degree", planned.base.degree}}},
        {"n", planned.n},
        {"lambda", planned.lambda},
        {"m", planned.m},
        {"k", planned.k},
        {"subcode", std::move(subcode)}};
    json.update(guarantees_json(planned.guarantees));
    json["past_limits"] = planned.past_limits ? io::Json(*planned.past_limits) : io::Json();
    json["slow"] = planned.slow ? io::Json(*planned.slow) : io::Json();
    json["within_solver_limit"] = within_solver_limit(planned);
    json["command"] = build_command(planned, blocks);
    return json;
}

io::Json plan_json(const Plan& plan) {
    io::Json subcodes = io::Json::array();
    for (const PlannedSubcode& planned : plan.subcodes) {
        subcodes.push_back(planned_json(planned, plan.request.blocks));
    }
    return {{"format", io::format_version},
            {"kind", "plan"},
            {"rate", concat(plan.request.rate)},
            {"epsilon", concat(plan.request.epsilon)},
            {"blocks", plan.request.blocks},
            {"relative_radius", io::fraction_text(plan.relative_radius)},
            {"obstacle", plan.obstacle ? io::Json(*plan.obstacle) : io::Json()},
            {"subcodes", std::move(subcodes)}};
}

ExitStatus run_plan(const Arguments& arguments) {
    PlanRequest request{arguments.parsed("rate", parse_share), arguments.parsed("epsilon", parse_share)};
    request.blocks = arguments.optional_number("blocks").value_or(request.blocks);
    const std::optional<std::string> plot = arguments.optional_text("plot");
    if (plot == "-" && arguments.json()) {
        throw UsageError("--plot - and --json would both write to standard output");
    }

    const Plan plan = make_plan(request);
    if (plot) {
        io::write_file(*plot, plan_plot(plan));
    }
    if (plot != "-") {
        io::write_file("-", arguments.json() ? io::pretty(plan_json(plan)) : plan_text(plan));
    }
    return ExitStatus::done;
}

} // namespace

Command plan_command() {
    return {
        "plan",
        "find parameters that come within epsilon of capacity",
        "Turns Remarks 3.10 and 4.9 into numbers. For each of the three subcodes it gives a field size, a length,\n"
        "a radius and a list bound with rate at least R and radius at least 1 - R - E of the length, or says why\n"
        "there are none. The arithmetic is exact, and no field is built.",
        {"sumrank plan --rate 1/4 --epsilon 1/4", "sumrank plan --rate 0.5 --epsilon 0.1 --blocks 4 --plot plan.svg"},
        {option("rate", "R", "the rate of the subcode, as 1/2, 0.5 or 50%"),
         option("epsilon", "E", "the gap to the capacity 1 - R"), option("blocks", "L", "number of blocks (default 2)"),
         option("plot", "FILE", "also write radius against rate as SVG; with - it replaces the text")},
        run_plan};
}

} // namespace sumrank::cli
