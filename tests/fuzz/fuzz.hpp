// Each target defines `feed`. An InputError is a proper refusal; a crash, or any other exception, is a finding.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "text/message.hpp"

void feed(const std::string& bytes);

inline void require(bool promise) {
    if (!promise) std::abort();
}

// NOLINTNEXTLINE(misc-definitions-in-headers): each program includes this once
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        feed({data, data + size});
    } catch (const turnery::InputError&) {
        return 0;
    }
    return 0;
}
