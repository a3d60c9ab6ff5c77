// What comes off a serial line: the board's frame decoder, which the host shares, and Grbl's replies.
#include "board/board_link.hpp"
#include "controllers/grbl_reply.hpp"
#include "fuzz.hpp"

void feed(const std::string& bytes) {
    using namespace turnery;
    parse_grbl_reply(bytes);
    protocol::FrameReader reader;
    for (const char byte : bytes) require(reader.take(static_cast<std::uint8_t>(byte)) <= protocol::longest_message);
    // Whatever came before it, the next sound frame gets through.
    const std::string message = bytes.substr(0, protocol::longest_message);
    std::uint8_t size = 0;
    for (const char byte : frame_of(message)) size = reader.take(static_cast<std::uint8_t>(byte));
    require(std::string(reader.message(), reader.message() + size) == message);
}
