#include <sumrank/io/text.hpp>
#include <sumrank/io/value.hpp>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

/// As "a code file" or "an audit-report file".
std::string a_file_of(std::string_view kind) {
    return concat(kind.find_first_of("aeiou") == 0 ? "an " : "a ", kind, " file");
}

} // namespace

std::string kind_of(const Value& file) {
    if (!file.is_object()) {
        return "";
    }
    if (const std::optional<Value> kind = file.find("kind")) {
        return detail::lower_case(kind->text());
    }
    // The first key that is present decides.
    for (const auto& [key, kind] :
         {std::pair{"family", "code"}, std::pair{"list", "decoding"}, std::pair{"word", "word"},
          std::pair{"message", "message"}, std::pair{"information", "message"}, std::pair{"ranks", "weight"},
          std::pair{"claims", "audit-report"}}) {
        if (file.find(key)) {
            return kind;
        }
    }
    return "";
}

void require_kind(const Value& file, std::string_view kind) {
    if (!file.is_object()) {
        file.fail(concat("wrong kind of file: expected ", a_file_of(kind), ", which is an object, and found ",
                         file.is_array() ? "a list, as for a message or a word" : "a single value"));
    }
    const std::optional<Value> format = file.find("format");
    if (format && format->number() > format_version) {
        format->fail(concat("format version ", format->number(), " is newer than this release, which reads version ",
                            format_version, ": upgrade sumrank"));
    }
    if (format && format->number() == 0) {
        format->fail("there is no format version 0: the first is 1");
    }
    if (const std::string found = kind_of(file); !found.empty() && found != kind) {
        const std::string shown = io::quoted(found);
        file.fail(concat("wrong kind of file: expected ", a_file_of(kind), ", and this is ",
                         a_file_of(shown.substr(1, shown.size() - 2))));
    }
}

} // namespace sumrank::io
