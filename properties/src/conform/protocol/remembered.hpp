#pragma once

#include <deque>
#include <utility>

namespace sumrank::conform {

/// What `make` gave for this key, if this call site has met the key lately.
template <class Key, class Make> auto remembered(const Key& key, const Make& make) {
    constexpr std::size_t kept = 64;
    thread_local std::deque<std::pair<Key, decltype(make())>> recent;
    for (const auto& [other, made] : recent) {
        if (other == key) {
            return made;
        }
    }
    recent.emplace_front(key, make());
    if (recent.size() > kept) {
        recent.pop_back();
    }
    return recent.front().second;
}

} // namespace sumrank::conform
