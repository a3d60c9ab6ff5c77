// What passes between Turnery and turnery-step, the program that holds Open CASCADE. The two are built together, so
// values travel as they lie in memory. It is all in this header, so that the program links none of Turnery's layers.
#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

#include "solids/body.hpp"

namespace turnery::solids {

/// The program's exit status.
enum class StepStatus { done, unreadable = 10, too_many_bodies, too_many_triangles, out_of_memory };

/// While it reads, the program writes a byte to this descriptor for each hundredth of its work.
inline constexpr int step_progress_descriptor = 3;

/// `turnery-step read` takes a STEP file and answers with this.
struct StepModel {
    std::string unit;  // as the file names it; blank if it does not
    std::vector<Body> bodies;
};

/// `turnery-step write` takes this and answers with a STEP file.
struct StepSection {
    std::string name;
    bool inches = false;
    std::vector<Curve> loop;  // to be turned about Z
};

template <typename Stream>
void transfer(Stream& stream, Face& face) {
    stream(face.shape, face.axis, face.meridian);
}
template <typename Stream>
void transfer(Stream& stream, Body& body) {
    stream(body.name, body.points, body.triangles, body.faces, body.face_of, body.deflection, body.copies,
           body.damaged);
}
template <typename Stream>
void transfer(Stream& stream, StepModel& model) {
    stream(model.unit, model.bodies);
}
template <typename Stream>
void transfer(Stream& stream, StepSection& section) {
    stream(section.name, section.inches, section.loop);
}

/// Writes values to its bytes or, if it was given some, reads values from them.
class Handover {
public:
    Handover() = default;
    explicit Handover(std::string bytes) : bytes_(std::move(bytes)), reading_(true) {}

    template <typename... Values>
    Handover& operator()(Values&... values) {
        (pass(values), ...);
        return *this;
    }

    [[nodiscard]] const std::string& bytes() const { return bytes_; }

private:
    template <typename Value>
    void pass(Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            require(sizeof value);
            if (reading_) std::memcpy(&value, &bytes_[at_], sizeof value);
            if (!reading_) bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
            at_ += sizeof value;
        } else if constexpr (requires { value.resize(0); }) {
            std::size_t count = value.size();
            pass(count);
            require(count);
            value.resize(count);
            for (auto& each : value) pass(each);
        } else {
            transfer(*this, value);
        }
    }

    void require(std::size_t count) const {
        if (reading_ && count > bytes_.size() - at_) throw std::length_error("the handover is cut short");
    }

    std::string bytes_;
    std::size_t at_ = 0;
    bool reading_ = false;
};

}  // namespace turnery::solids
