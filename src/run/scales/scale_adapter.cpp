#include "run/scales/scale_adapter.hpp"

#include <algorithm>
#include <utility>

namespace turnery {
namespace {

constexpr double longest_silence = 2;     // seconds, with the slides at rest
constexpr double damage_memory = 2;       // seconds, in which some 100 fields come
constexpr std::size_t most_damaged = 10;  // in that time
constexpr int readings_to_be_ready = 3;
constexpr double trial_seconds = 0.6;

}  // namespace

ScaleAdapter::ScaleAdapter(const Scales& scales, std::string device, std::unique_ptr<Line> line)
    : scales_(scales), device_(std::move(device)), line_(std::move(line)) {}

std::vector<ScaleAdapter::Reading> ScaleAdapter::poll(double now) {
    now_ = now;
    ScaleReader::Batch batch;
    try {
        if (gone_.empty()) batch = reader_.take(line_->read());
    } catch (const LineError& error) {
        gone_ = tr("the scales' adapter is gone: {}; plug it in, and connect again", error.what());
    }
    damaged_at_.insert(damaged_at_.end(), static_cast<std::size_t>(batch.damaged), now);
    while (damaged_at_.size() > most_damaged || (!damaged_at_.empty() && damaged_at_.front() < now - damage_memory))
        damaged_at_.pop_front();
    std::vector<Reading> readings;
    for (const auto& [axis, count] : batch.counts) {
        if (!scales_.on(axis)) continue;
        if (!first_heard_) first_heard_ = now;
        heard_at_[axis] = now;
        ++readings_[axis];
        readings.push_back({axis, count / scales_.counts_per_mm(axis)});
    }
    return readings;
}

bool ScaleAdapter::ready() const {
    if (!first_heard_ || now_ - *first_heard_ < trial_seconds) return false;
    return trouble().empty() && std::all_of(axes.begin(), axes.end(), [&](Axis axis) {
               return !scales_.on(axis) || readings_[axis] >= readings_to_be_ready;
           });
}

bool ScaleAdapter::heard_since(double time) const {
    return std::all_of(axes.begin(), axes.end(),
                       [&](Axis axis) { return !scales_.on(axis) || heard_at_[axis] > time; });
}

std::string ScaleAdapter::trouble() const {
    if (!gone_.empty()) return gone_;
    if (damaged_at_.size() >= most_damaged) return noise();
    for (const Axis axis : axes) {
        if (scales_.on(axis) && now_ - heard_at_[axis] > longest_silence) return silence_of(axis);
    }
    return "";
}

std::string ScaleAdapter::silence_of(Axis axis) const {
    if (damaged_at_.size() > 1) return noise();
    return tr("{}: the scales' adapter has stopped sending {}, so a stall would go unseen; check its power and cable",
              device_, capital(axis));
}

std::string ScaleAdapter::why_not_ready() const {
    if (!gone_.empty() || lately_damaged()) return gone_.empty() ? noise() : gone_;
    for (const Axis axis : axes) {
        if (!scales_.on(axis) || readings_[axis] > 0 || readings_ == PerAxis<std::int64_t>{}) continue;
        return tr("{}: the scales' adapter sends no {}; wire that scale to its {} input, or set {}_counts_per_mm to 0",
                  device_, capital(axis), capital(axis), letter(axis));
    }
    return tr("{}: no readings come from the scales; check that this is their adapter's port, and that it has power",
              device_);
}

std::string ScaleAdapter::noise() const {
    return tr(
        "{}: what the scales' adapter sends is garbled by noise; keep its cable away from the motors' leads, and check "
        "that it talks at {} baud",
        device_, scales_.baud);
}

}  // namespace turnery
