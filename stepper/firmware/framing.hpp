// Frames on the serial line: a message and its CRC-32, escaped as in SLIP, with an end mark before and after.
#pragma once

#include "protocol.hpp"

#ifdef __AVR__
#include <avr/pgmspace.h>
#define IN_FLASH PROGMEM
#else
#define IN_FLASH
#endif

namespace turnery {
namespace protocol {

constexpr uint8_t end_mark = 0xC0;
constexpr uint8_t escape = 0xDB;
constexpr uint8_t escaped_end = 0xDC;
constexpr uint8_t escaped_escape = 0xDD;
constexpr uint32_t crc_start = 0xFFFFFFFF;
constexpr uint32_t crc_of_sound_frame = 0xDEBB20E3;  // what any message followed by its own CRC leaves

struct CrcTable {
    uint32_t entries[256];
    constexpr CrcTable() : entries() {
        for (uint16_t byte = 0; byte < 256; ++byte) {
            uint32_t crc = byte;
            for (uint8_t bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
            entries[byte] = crc;
        }
    }
};
constexpr CrcTable crc_table IN_FLASH;

static inline uint32_t add_to_crc(uint32_t crc, uint8_t byte) {
    const uint32_t* const entry = &crc_table.entries[static_cast<uint8_t>(crc ^ byte)];
#ifdef __AVR__
    return (crc >> 8) ^ pgm_read_dword(entry);
#else
    return (crc >> 8) ^ *entry;
#endif
}

class FrameReader {
public:
    /// Takes one byte off the line. Returns the size of `message` if that ended a sound frame, and otherwise 0.
    uint8_t take(uint8_t byte) {
        if (byte == end_mark) {
            const bool sound = !broken_ && !escaping_ && size_ > 4 && crc_ == crc_of_sound_frame;
            const uint8_t size = sound ? static_cast<uint8_t>(size_ - 4) : 0;
            size_ = 0;
            crc_ = crc_start;
            broken_ = escaping_ = false;
            return size;
        }
        if (escaping_) {
            broken_ = broken_ || (byte != escaped_end && byte != escaped_escape);
            byte = byte == escaped_end ? end_mark : escape;
            escaping_ = false;
        } else if (byte == escape) {
            escaping_ = true;
            return 0;
        }
        broken_ = broken_ || size_ == sizeof(bytes_);
        if (broken_) return 0;
        bytes_[size_++] = byte;
        crc_ = add_to_crc(crc_, byte);
        return 0;
    }

    const uint8_t* message() const { return bytes_; }

private:
    uint8_t bytes_[longest_message + 4] = {};
    uint8_t size_ = 0;
    uint32_t crc_ = crc_start;
    bool broken_ = false;
    bool escaping_ = false;
};

/// Gives out a frame a byte at a time, so that the board is never busy with it for long.
class FrameWriter {
public:
    /// The message must stay as it is until the writer is done.
    void begin(const void* message, uint8_t size) {
        message_ = static_cast<const uint8_t*>(message);
        size_ = size;
        place_ = 0;
        crc_ = crc_start;
    }

    bool done() const { return message_ == nullptr; }

    uint8_t next() {
        if (second_ != 0) {
            const uint8_t byte = second_;
            second_ = 0;
            return byte;
        }
        const uint8_t place = place_++;
        if (place == size_ + 5) message_ = nullptr;
        if (place == 0 || done()) return end_mark;
        const uint8_t byte = place <= size_ ? message_[place - 1] : static_cast<uint8_t>(~crc_);
        crc_ = place <= size_ ? add_to_crc(crc_, byte) : crc_ >> 8;
        if (byte != end_mark && byte != escape) return byte;
        second_ = byte == end_mark ? escaped_end : escaped_escape;
        return escape;
    }

private:
    const uint8_t* message_ = nullptr;
    uint8_t size_ = 0;
    uint8_t place_ = 0;
    uint8_t second_ = 0;
    uint32_t crc_ = 0;
};

}  // namespace protocol
}  // namespace turnery
