#include "grbl_double.hpp"

#include <algorithm>
#include <utility>

#include "text/units.hpp"

namespace turnery::test {

std::unique_ptr<Line> GrblDouble::line() {
    class End : public Line {
    public:
        explicit End(GrblDouble& grbl) : grbl_(grbl) {}
        void write(std::string_view bytes) override { grbl_.receive(bytes); }
        std::string read() override { return std::exchange(grbl_.said_, {}); }

    private:
        GrblDouble& grbl_;
    };
    return std::make_unique<End>(*this);
}

void GrblDouble::receive(std::string_view bytes) {
    for (const char byte : bytes) {
        const bool real_time =
            static_cast<unsigned char>(byte) > 127 || std::string_view("?!~\x18").find(byte) != std::string_view::npos;
        real_time ? act_now(byte) : buffer_.push_back(byte);
    }
    fullest_buffer = std::max(fullest_buffer, buffer_.size());
}

void GrblDouble::act_now(char command) {
    const bool moving = !planner_.empty() && !held_;
    const std::map<char, int> overrides = {
        {'\x90', 100 - feed_override}, {'\x91', 10}, {'\x92', -10}, {'\x93', 1}, {'\x94', -1}};
    if (overrides.contains(command)) feed_override += overrides.at(command);
    if (command == '?') report();
    if (command == '!' || command == '~') held_ = command == '!' && !locked_;
    if (command == '\x18' || (command == '\x85' && moving && planner_.front().jog)) {
        planner_.clear();
        planned_ = screws_;
        along_ = 0;
    }
    if (command != '\x18') return;
    buffer_.clear();
    held_ = spindle = false;
    feed_override = 100;
    locked_ = locked_ || moving;
    said_ += std::string(moving ? "ALARM:3\r\n" : "") + "\r\nGrbl 1.1h ['$' for help]\r\n";
}

void GrblDouble::trip_limit() {
    planner_.clear();
    spindle = false;
    locked_ = true;
    said_ += "ALARM:1\r\n[MSG:Reset to continue]\r\n";
}

void GrblDouble::report() {
    const char* state = planner_.empty() ? "Idle" : planner_.front().jog ? "Jog" : "Run";
    if (held_) state = "Hold:0";
    said_ += fmt::format("<{}|MPos:{:.3f},0.000,{:.3f}|FS:0,0|WCO:{:.3f},0.000,{:.3f}>\r\n", locked_ ? "Alarm" : state,
                         screws_.x, screws_.z, work_offset_.x, work_offset_.z);
}

void GrblDouble::plan(const std::map<char, double>& words, bool jog) {
    const auto word = [&](char letter, double otherwise) {
        return words.contains(letter) ? words.at(letter) : otherwise;
    };
    const Point work = planned_ - work_offset_;
    const Point target =
        jog ? planned_ + Point{word('Z', 0), word('X', 0)} : Point{word('Z', work.z), word('X', work.x)} + work_offset_;
    if (!jog) feed_ = word('F', feed_);
    Curve curve = turnery::line(planned_, target);
    if (motion_ >= 2 && !jog)
        curve = short_arc(planned_, target, planned_ + Point{word('K', 0), word('I', 0)}, motion_ == 3);
    if (curve.length() > 0) planner_.push_back({curve, (jog ? word('F', 0) : motion_ == 0 ? 600 : feed_) / 60, jog});
    planned_ = target;
}

// False if the line must wait for the planner.
bool GrblDouble::obey(const std::string& text) {
    const bool waits_for_motion = text.starts_with("G4") || text.find('M') != std::string::npos;
    if (planner_.size() >= 15 || (waits_for_motion && !planner_.empty())) return false;
    obeyed.push_back(text);
    const bool jog = text.starts_with("$J=");
    const bool refused = text.find(refused_text) != std::string::npos;
    if (text == "$$") said_ += settings;
    if (text == "$X" || text == "$H") locked_ = false;
    const bool barred = locked_ && (jog || text[0] != '$');
    said_ += refused ? "error:20\r\n" : barred ? "error:9\r\n" : "ok\r\n";
    if (refused || barred || (text[0] == '$' && !jog)) return true;
    std::map<char, double> words;
    for (std::size_t at = jog ? 3 : 0; at < text.size(); at = std::min(text.find(' ', at), text.size()) + 1) {
        const double value = words[text[at]] = std::stod(text.substr(at + 1));
        if (text[at] == 'G' && value <= 3) motion_ = static_cast<int>(value);
        if (text[at] == 'M' && value <= 5) spindle = value != 5;
    }
    if (words.contains('X') || words.contains('Z')) plan(words, jog);
    return true;
}

void GrblDouble::run_for(double seconds) {
    for (std::size_t end = 0; (end = buffer_.find('\n')) != std::string::npos && obey(buffer_.substr(0, end));)
        buffer_.erase(0, end + 1);
    if (planner_.empty() || held_) return;
    const Motion motion = planner_.front();
    along_ = std::min(along_ + motion.speed * seconds * feed_override / 100, motion.curve.length());
    screws_ = motion.curve.at(along_);
    slides = {std::clamp(slides.z, screws_.z - slack_.z, screws_.z),
              std::clamp(slides.x, screws_.x - slack_.x, screws_.x)};
    trail.push_back(slides);
    if (along_ < motion.curve.length()) return;
    planner_.pop_front();
    along_ = 0;
}

}  // namespace turnery::test
