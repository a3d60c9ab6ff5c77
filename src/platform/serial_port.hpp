// Serial ports.
#pragma once

#include <memory>
#include <vector>

#include "platform/line.hpp"

namespace turnery {

/// Opens it for this process alone. Throws InputError that tells a missing, forbidden and busy port apart.
std::unique_ptr<Line> open_serial_port(const std::string& device, unsigned baud);

/// What to tell the operator when opening a port fails with this errno.
std::string port_complaint(const std::string& device, int error);

struct PortName {
    std::string device;
    std::string description;
};

/// The USB serial ports that are plugged in. None is opened.
std::vector<PortName> serial_ports(const std::string& root = "/");

}  // namespace turnery
