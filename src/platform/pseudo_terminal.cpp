#include "platform/pseudo_terminal.hpp"

#include <fcntl.h>
#include <pty.h>
#include <unistd.h>

#include <array>

#include "text/message.hpp"

namespace turnery {

namespace fs = std::filesystem;

PseudoTerminal::PseudoTerminal(fs::path link) : link_(std::move(link)) {
    std::error_code error;
    if (fs::is_symlink(link_, error) && !fs::exists(link_, error)) fs::remove(link_, error);
    termios raw{};
    cfmakeraw(&raw);
    if (openpty(&board_end_, &host_end_, nullptr, &raw, nullptr) != 0)
        throw InputError(tr("no pseudo-terminal is to be had"));
    fcntl(board_end_, F_SETFL, O_NONBLOCK);
    fs::create_symlink(ttyname(host_end_), link_, error);
    if (error) throw InputError(tr("{}: cannot make the port: {}", link_.string(), error.message()));
}

PseudoTerminal::~PseudoTerminal() {
    std::error_code ignored;
    fs::remove(link_, ignored);
    close(board_end_);
    close(host_end_);
}

std::string PseudoTerminal::read() const {
    std::array<char, 1024> bytes{};
    const ssize_t count = ::read(board_end_, bytes.data(), bytes.size());
    return {bytes.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

void PseudoTerminal::write(const std::string& bytes) const {
    if (!bytes.empty() && ::write(board_end_, bytes.data(), bytes.size()) < 0) tcflush(host_end_, TCIFLUSH);
}

}  // namespace turnery
