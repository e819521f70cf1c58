#include "io/strict/parser.hpp"

#include <sumrank/io/file.hpp>

namespace sumrank::io {

std::shared_ptr<detail::Document> detail::unparsed_document(std::string_view bytes, std::string name) {
    auto document = std::make_shared<Document>();
    document->name = std::move(name);
    try {
        limits::enforce("the size in bytes", bytes.size(), limits::file_bytes);
        document->source = to_utf8(bytes);
    } catch (const InputError&) {
        rethrow_at(document->name);
    }
    return document;
}

Value parse(std::string_view bytes, std::string name) {
    std::shared_ptr<detail::Document> document = detail::unparsed_document(bytes, std::move(name));
    detail::DocumentParser(*document).parse_file();
    return {std::move(document), 0};
}

Value load(const std::string& path) { return parse(read_file(path), display_name(path)); }

} // namespace sumrank::io
