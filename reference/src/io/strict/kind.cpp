#include <sumrank/io/text.hpp>
#include <sumrank/io/value.hpp>

#include <array>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

/// A key, and the kind of file that it marks. The first that is present decides.
constexpr std::array<std::pair<std::string_view, std::string_view>, 7> marking_keys{{{"family", "code"},
                                                                                     {"list", "decoding"},
                                                                                     {"word", "word"},
                                                                                     {"message", "message"},
                                                                                     {"information", "message"},
                                                                                     {"ranks", "weight"},
                                                                                     {"claims", "audit-report"}}};

/// As "a code file" or "an audit-report file".
std::string a_file_of(std::string_view kind) {
    return concat(kind.find_first_of("aeiou") == 0 ? "an " : "a ", kind, " file");
}

void require_known_format(const Value& file) {
    const std::optional<Value> format = file.find("format");
    if (format && format->number() > format_version) {
        format->fail(concat("format version ", format->number(), " is newer than this release, which reads version ",
                            format_version, ": upgrade sumrank"));
    }
    if (format && format->number() == 0) {
        format->fail("there is no format version 0: the first is 1");
    }
}

} // namespace

std::string kind_of(const Value& file) {
    if (!file.is_object()) {
        return "";
    }
    if (const std::optional<Value> kind = file.find("kind")) {
        return detail::lower_case(kind->text());
    }
    for (const auto& [key, kind] : marking_keys) {
        if (file.find(key)) {
            return std::string(kind);
        }
    }
    return "";
}

void require_kind(const Value& file, std::string_view kind) {
    if (!file.is_object()) {
        file.fail(concat("wrong kind of file: expected ", a_file_of(kind), ", which is an object, and found ",
                         file.is_array() ? "a list, as for a message or a word" : "a single value"));
    }
    require_known_format(file);
    if (const std::string found = kind_of(file); !found.empty() && found != kind) {
        const std::string shown = io::quoted(found);
        file.fail(concat("wrong kind of file: expected ", a_file_of(kind), ", and this is ",
                         a_file_of(shown.substr(1, shown.size() - 2))));
    }
}

} // namespace sumrank::io
