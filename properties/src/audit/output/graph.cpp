#include "audit/output/graph.hpp"

#include <sumrank/report/escape.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

// A layered drawing: a statement stands below all that it rests on, and an edge bends at a point in each layer that it
// crosses, so that it passes between the boxes.

namespace sumrank::audit {
namespace {

constexpr double layer_height = 66;
constexpr double box_height = 26;
constexpr double box_gap = 14;
constexpr int layout_sweeps = 60;

struct GraphPoint {
    const Finding* finding; ///< Null for a bend.
    std::size_t layer = 0;
    double x = 0;
    std::vector<std::size_t> neighbours = {};

    [[nodiscard]] double width() const {
        return finding == nullptr ? 0 : 24 + 7 * static_cast<double>(finding->statement->id.size());
    }
};

class Layout {
public:
    explicit Layout(const std::vector<Finding>& all) {
        std::map<std::string, std::size_t> index;
        const auto point_of = [&](const Finding& finding) {
            const auto [entry, is_new] = index.emplace(finding.statement->id, points.size());
            if (is_new) {
                points.push_back({&finding});
            }
            return entry->second;
        };
        for (const Finding& user : all) {
            for (const Finding& used : all) {
                if (std::count(user.statement->rests_on.begin(), user.statement->rests_on.end(), used.statement->id) >
                    0) {
                    paths.push_back({point_of(used), point_of(user)});
                }
            }
        }
        assign_layers();
        add_bends();
        for (int sweep = 0; sweep < layout_sweeps; ++sweep) {
            for (std::size_t i = 0; i < layers.size(); ++i) {
                settle(layers[sweep % 2 == 0 ? i : layers.size() - 1 - i]);
            }
        }
    }

    std::vector<GraphPoint> points;
    /// From what is used to its user.
    std::vector<std::vector<std::size_t>> paths;
    std::vector<std::vector<std::size_t>> layers;

private:
    /// As high as its premises allow, and then, if it has more users than premises, as low as they allow.
    void assign_layers() {
        for (std::size_t round = 0; round < points.size(); ++round) {
            for (const std::vector<std::size_t>& edge : paths) {
                points[edge[1]].layer = std::max(points[edge[1]].layer, points[edge[0]].layer + 1);
            }
        }
        for (std::size_t step = 0; step < points.size() * points.size(); ++step) {
            const std::size_t i = step % points.size();
            std::size_t lowest = points.size();
            int surplus = 0;
            for (const std::vector<std::size_t>& edge : paths) {
                lowest = edge[0] == i ? std::min(lowest, points[edge[1]].layer - 1) : lowest;
                surplus += edge[0] == i ? 1 : edge[1] == i ? -1 : 0;
            }
            if (surplus >= 0 && lowest < points.size()) {
                points[i].layer = lowest;
            }
        }
    }

    void add_bends() {
        for (std::vector<std::size_t>& path : paths) {
            for (std::size_t layer = points[path.front()].layer + 1; layer < points[path.back()].layer; ++layer) {
                path.insert(path.end() - 1, points.size());
                points.push_back({nullptr, layer});
            }
            for (std::size_t i = 1; i < path.size(); ++i) {
                points[path[i]].neighbours.push_back(path[i - 1]);
                points[path[i - 1]].neighbours.push_back(path[i]);
            }
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            layers.resize(std::max(layers.size(), points[i].layer + 1));
            layers[points[i].layer].push_back(i);
            const Finding* finding = points[i].finding;
            points[i].x = finding == nullptr                   ? 0
                          : finding->statement->section == "3" ? -300
                          : finding->statement->section == "4" ? 300
                                                               : 0;
        }
    }

    /// Moves each point of a layer to the mean of its neighbours, and then pushes them apart.
    void settle(std::vector<std::size_t>& layer) {
        for (const std::size_t i : layer) {
            const std::vector<std::size_t>& near = points[i].neighbours;
            points[i].x = std::accumulate(near.begin(), near.end(), points[i].x,
                                          [&](double sum, std::size_t j) { return sum + points[j].x; }) /
                          static_cast<double>(near.size() + 1);
        }
        std::sort(layer.begin(), layer.end(),
                  [&](std::size_t a, std::size_t b) { return std::pair(points[a].x, a) < std::pair(points[b].x, b); });
        for (std::size_t step = 0; step < 100 * layer.size(); ++step) {
            if (const std::size_t i = step % layer.size(); i > 0) {
                GraphPoint& left = points[layer[i - 1]];
                GraphPoint& right = points[layer[i]];
                const double overlap =
                    std::max(0.0, (left.width() + right.width()) / 2 + 2 * box_gap - (right.x - left.x));
                left.x -= overlap / 2;
                right.x += overlap / 2;
            }
        }
    }
};

long pixels(double length) { return std::lround(length); }

double height_of(const GraphPoint& point) { return layer_height * static_cast<double>(point.layer); }

std::string edge_svg(const Layout& layout, const std::vector<std::size_t>& path) {
    const GraphPoint& first = layout.points[path.front()];
    std::string steps = concat('M', pixels(first.x), ' ', pixels(height_of(first) + box_height));
    for (std::size_t i = 1; i < path.size(); ++i) {
        const GraphPoint& from = layout.points[path[i - 1]];
        const GraphPoint& to = layout.points[path[i]];
        const long middle = pixels(height_of(to) - (layer_height - box_height) / 2);
        steps += concat('C', pixels(from.x), ' ', middle, ' ', pixels(to.x), ' ', middle, ' ', pixels(to.x), ' ',
                        pixels(height_of(to)), to.finding == nullptr ? concat('v', box_height) : "");
    }
    return concat("<path d=\"", steps, "\"/>");
}

std::string box_svg(const GraphPoint& point) {
    const Statement& statement = *point.finding->statement;
    return concat("<a href=\"#s-", statement.id, "\" class=\"", to_string(point.finding->printed), "\"><title>",
                  report::escape_markup(statement.title), ". As printed: ", to_string(point.finding->printed),
                  ". Corrected: ", to_string(point.finding->corrected), ".</title><rect x=\"",
                  pixels(point.x - point.width() / 2), "\" y=\"", height_of(point), "\" width=\"", point.width(),
                  "\" height=\"", box_height, R"(" rx="5"/><text x=")", pixels(point.x), "\" y=\"",
                  height_of(point) + 18, "\">", statement.id, "</text><circle class=\"",
                  to_string(point.finding->corrected), "\" cx=\"", pixels(point.x + point.width() / 2), "\" cy=\"",
                  height_of(point) + box_height / 2, R"(" r="5"/></a>)");
}

} // namespace

std::string dependency_graph(const std::vector<Finding>& all) {
    const Layout layout(all);
    if (layout.points.empty()) {
        return {};
    }
    double left = layout.points.front().x;
    double right = left;
    std::string drawing;
    for (std::size_t i = 0; i < layout.points.size(); ++i) {
        const GraphPoint& point = layout.points[i];
        left = std::min(left, point.x - point.width() / 2 - box_gap);
        right = std::max(right, point.x + point.width() / 2 + box_gap);
        if (point.finding != nullptr) {
            drawing += "<g>"; // a box with the edges into it, which light up together
            for (const std::vector<std::size_t>& path : layout.paths) {
                drawing += path.back() == i ? edge_svg(layout, path) : "";
            }
            drawing += box_svg(point) + "</g>\n";
        }
    }
    const double height = layer_height * static_cast<double>(layout.layers.size() - 1) + box_height + 4;
    return concat(R"(<svg class="graph" aria-label="Which statements rest on which" width=")", pixels(right - left),
                  "\" viewBox=\"", pixels(left), " -2 ", pixels(right - left), ' ', height, "\">\n", drawing, "</svg>");
}

} // namespace sumrank::audit
