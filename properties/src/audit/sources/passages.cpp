#include "audit/sources/passages.hpp"

#include <sumrank/error.hpp>

#include <algorithm>
#include <cctype>
#include <set>

namespace sumrank::audit {
namespace {

/// Whether the line is in the first column, and is not the inside or the end of a class, function or record.
bool may_begin_passage(std::string_view line) {
    if (line.empty() || line.front() == ' ' || line == "public:" || line == "protected:" || line == "private:") {
        return false;
    }
    return line.front() != '}' || line.starts_with("} // namespace");
}

bool may_end_passage(std::string_view line, const Syntax& syntax) {
    return line.empty() || line.starts_with("namespace ") ||
           (!line.starts_with(syntax.comment) && syntax.endings.find(line.back()) != std::string_view::npos);
}

std::string_view from_to(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()}; // NOLINT(bugprone-suspicious-stringview-data-usage): a range
}

} // namespace

std::vector<Passage> passages_of(std::string_view file, std::string_view contents, const Syntax& syntax) {
    std::vector<Passage> passages;
    std::string_view previous;
    for (std::size_t number = 1; !contents.empty(); ++number) {
        const std::string_view line = contents.substr(0, contents.find('\n'));
        contents.remove_prefix(std::min(line.size() + 1, contents.size()));
        if (passages.empty() || (may_begin_passage(line) && may_end_passage(previous, syntax))) {
            passages.push_back({file, number, line, {}});
        }
        previous = line;
        if (line.empty()) {
            continue;
        }
        Passage& passage = passages.back();
        passage.text = from_to(passage.text, line);
        if (!passage.code.empty()) {
            passage.code = from_to(passage.code, line);
        } else if (!line.starts_with(syntax.comment) && line.front() != ' ') {
            passage.code = line;
        }
    }
    return passages;
}

std::vector<std::string_view> identifiers_of(std::string_view code) {
    const auto is_inside = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    std::vector<std::string_view> identifiers;
    for (std::string_view::iterator first = std::find_if(code.begin(), code.end(), is_inside); first != code.end();) {
        const std::string_view::iterator last = std::find_if_not(first, code.end(), is_inside);
        identifiers.emplace_back(first, last);
        first = std::find_if(last, code.end(), is_inside);
    }
    return identifiers;
}

Excerpt excerpt_of(const std::vector<Passage>& shown, std::string_view heading, std::vector<Passage> context,
                   std::vector<Passage> helpers) {
    Excerpt excerpt{{}, concat(shown.front().file, ':', shown.front().line), {}};
    std::set<std::string_view> used;
    const auto add_identifiers = [&](const Passage& passage) {
        const std::vector<std::string_view> identifiers = identifiers_of(passage.code);
        used.insert(identifiers.begin(), identifiers.end());
    };
    for (const Passage& passage : shown) {
        if (std::count(excerpt.names.begin(), excerpt.names.end(), passage.name) == 0) {
            excerpt.names.push_back(passage.name);
        }
        excerpt.text += concat(excerpt.text.empty() ? "" : "\n\n", passage.text);
        add_identifiers(passage);
        std::erase_if(helpers, [&](const Passage& helper) { return helper.line == passage.line; });
    }
    std::for_each(context.begin(), context.end(), add_identifiers);

    // A helper stands above its users, so one pass upwards finds them all.
    for (auto helper = helpers.rbegin(); helper != helpers.rend(); ++helper) {
        if (used.contains(std::string_view(helper->name).substr(helper->name.rfind(':') + 1))) {
            add_identifiers(*helper);
            context.push_back(*helper);
        }
    }
    std::sort(context.begin(), context.end(), [](const Passage& a, const Passage& b) { return a.line < b.line; });
    excerpt.text += context.empty() ? "" : concat("\n\n", heading, '\n');
    bool after_one_line = true;
    for (const Passage& passage : context) {
        const bool one_line = passage.text.find('\n') == std::string_view::npos;
        excerpt.text +=
            concat(&passage == &context.front() || (one_line && after_one_line) ? "\n" : "\n\n", passage.text);
        after_one_line = one_line;
    }
    return excerpt;
}

} // namespace sumrank::audit
