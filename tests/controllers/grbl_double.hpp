// Stands in for Grbl 1.1 on a lathe with backlash: its buffers, its real-time commands, its reports and its errors.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <vector>

#include "motion/axis.hpp"
#include "platform/line.hpp"

namespace turnery::test {

class GrblDouble {
public:
    explicit GrblDouble(Point slack) : slack_(slack) {}

    /// The host's end of the line. The double must outlive it.
    std::unique_ptr<Line> line();
    void run_for(double seconds);
    void receive(std::string_view bytes);
    void trip_limit();

    std::string settings = "$13=0\r\n$32=0\r\n";
    std::string refused_text = "never";  // a line that holds this gets error 20

    Point slides;  // each starts level with its screw, as after a move towards minus
    std::vector<Point> trail{{}};
    std::vector<std::string> obeyed;
    std::size_t fullest_buffer = 0;
    int feed_override = 100;
    bool spindle = false;

private:
    struct Motion {
        Curve curve;
        double speed;
        bool jog;
    };

    void act_now(char command);
    void report();
    bool obey(const std::string& text);
    void plan(const std::map<char, double>& words, bool jog);

    Point slack_;
    Point work_offset_{-7, 3};
    Point screws_;
    Point planned_;
    std::string buffer_;
    std::string said_ = "error:7\r\n\r\nGrbl 1.1h ['$' for help]\r\n";
    std::deque<Motion> planner_;
    double along_ = 0;
    double feed_ = 0;
    int motion_ = 0;
    bool held_ = false;
    bool locked_ = false;
};

}  // namespace turnery::test
